package org.raincheck.report.json;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Requirement;
import org.raincheck.assessment.Specification;
import org.raincheck.assessment.Tally;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.settings.SettingsChange;
import org.raincheck.settings.SettingsEdit;

/** The questions, the proposals and the specification. */
public final class GuidanceJson {
    private GuidanceJson() {}

    static void questions(JsonWriter json, Assessment assessment) throws IOException {
        json.array("questions");
        for (Question question : assessment.questions()) {
            json.item()
                    .text("id", question.id())
                    .text("noise", question.noise().id())
                    .text("text", question.text())
                    .text("extent", question.extent())
                    .text("evidence", question.evidence());
            requirement(json, question.requirement());
            rooms(json, assessment, question.rooms());
            json.texts(
                            "elementGlobalIds",
                            question.elements().stream().map(Identity::globalId).toList())
                    .array("options");
            for (Question.Option option : question.options()) {
                json.item()
                        .text("text", option.text())
                        .optionalText("detail", option.detail())
                        .flag("likeliest", option.likeliest())
                        .text("outcome", option.outcomeText());
                counts(json, "counts", option.outcome());
                rules(json, option.edits());
                json.end();
            }
            json.end().end();
        }
        json.end();
    }

    static void changes(JsonWriter json, String name, Assessment assessment, List<SettingsChange> changes)
            throws IOException {
        json.array(name);
        for (SettingsChange change : changes) {
            rooms(json.item().text("text", change.text()), assessment, change.rooms());
            json.end();
        }
        json.end();
    }

    /** Writes the specification's fields into an object that is already open. */
    public static void specification(JsonWriter json, Assessment assessment) throws IOException {
        Specification specification = assessment.guidance().specification();
        json.text("outcome", specification.outcome())
                .texts("meanings", specification.meanings())
                .array("types");
        for (Specification.Item item : specification.items()) {
            json.item()
                    .text("noise", item.noise().id())
                    .text("name", item.name())
                    .text("kind", item.kind())
                    .number("areaM2", item.areaM2(), 2);
            requirement(json, item.requirement());
            json.optionalText("change", item.change()).flag("supported", item.supported());
            rooms(json, assessment, item.rooms());
            rules(json, item.edits());
            json.end();
        }
        json.end().array("shortfalls");
        for (Specification.Shortfall shortfall : specification.shortfalls()) {
            Identity room = assessment.rooms().get(shortfall.room()).room().identity();
            json.item()
                    .text("noise", shortfall.noise().id())
                    .text("roomGlobalId", room.globalId())
                    .integer("roomIndex", shortfall.room())
                    .text("room", room.label())
                    .text("verdict", shortfall.verdict().name())
                    .text("reason", shortfall.reason())
                    .end();
        }
        json.end();
    }

    static void counts(JsonWriter json, String name, Tally tally) throws IOException {
        json.object(name);
        for (Verdict verdict : Verdict.values()) {
            json.integer(verdict.name(), tally.count(verdict));
        }
        json.end();
    }

    /** GlobalIds can repeat, so each room is also given by its place in {@code rooms}. */
    static void rooms(JsonWriter json, Assessment assessment, List<Integer> indices) throws IOException {
        json.texts(
                        "roomGlobalIds",
                        assessment.rooms(indices).stream()
                                .map(room -> room.room().identity().globalId())
                                .toList())
                .integers("roomIndexes", indices);
    }

    private static void requirement(JsonWriter json, @Nullable Requirement requirement) throws IOException {
        if (requirement == null) {
            json.text("requirement", null);
            return;
        }
        json.object("requirement")
                .level("allowedDbA", requirement.allowedDbA())
                .text("roomGlobalId", requirement.room().globalId())
                .text("room", requirement.room().label())
                .text("text", requirement.text())
                .end();
    }

    /** In the shape of a settings file, so that a program can add them to one. */
    private static void rules(JsonWriter json, List<SettingsEdit> edits) throws IOException {
        json.object("settings");
        for (String section :
                edits.stream().map(SettingsEdit::section).distinct().toList()) {
            json.array(section);
            for (SettingsEdit edit :
                    edits.stream().filter(one -> one.section().equals(section)).toList()) {
                if (edit.matches().size() == 1) {
                    json.item().text("match", edit.matches().get(0));
                } else {
                    json.item().texts("match", edit.matches());
                }
                for (Map.Entry<String, Object> value : edit.stated().entrySet()) {
                    json.text(value.getKey(), value.getValue().toString());
                }
                json.end();
            }
            json.end();
        }
        json.end();
    }
}
