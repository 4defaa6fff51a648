package org.raincheck.report.diff;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.report.json.JsonWriter;

/** A comparison as JSON. Unchanged rooms are only counted. */
public final class DiffJson {
    private DiffJson() {}

    public static void write(ResultsDiff diff, OutputStream out) throws IOException {
        try (JsonWriter json = new JsonWriter(out)) {
            json.number("toleranceDb", diff.toleranceDb(), 2)
                    .object("summary")
                    .text("text", diff.summary())
                    .object("counts");
            for (Change change : Change.values()) {
                json.integer(change.id(), diff.count(change));
            }
            json.end().end().texts("warnings", diff.warnings()).array("rooms");
            for (RoomChange change : diff.changed()) {
                room(json, change);
            }
            json.end();
        }
    }

    private static void room(JsonWriter json, RoomChange change) throws IOException {
        SavedRoom before = change.before();
        SavedRoom after = change.after();
        json.item()
                .text("globalId", change.room().globalId())
                .text("name", change.room().name())
                .text("longName", change.room().longName())
                .text("storey", change.room().storey())
                .text("change", change.change().id())
                .text("verdictBefore", before == null ? null : before.verdict().name())
                .text("verdictAfter", after == null ? null : after.verdict().name());
        for (RoomChange.Noise noise : change.noises()) {
            json.object(noise.name()).text("change", noise.change().id()).level("differenceDb", noise.differenceDb());
            side(json, "before", noise.before());
            side(json, "after", noise.after());
            json.end();
        }
        json.end();
    }

    private static void side(JsonWriter json, String name, SavedRoom.@Nullable Noise noise) throws IOException {
        if (noise == null) {
            json.text(name, null);
        } else {
            json.object(name)
                    .text("verdict", noise.verdict().name())
                    .level("levelDbA", noise.levelDbA())
                    .level("limitDbA", noise.limitDbA())
                    .end();
        }
    }
}
