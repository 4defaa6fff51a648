package org.raincheck.report.html;

import java.io.IOException;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.RoomResult;
import org.raincheck.hearing.Clip;
import org.raincheck.hearing.Patter;
import org.raincheck.hearing.RainSounds;
import org.raincheck.hearing.RoomSpeech;
import org.raincheck.hearing.Treble;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.weather.Drops;

/** What the page needs to say what a room's rain means, and to play it. */
final class HearingData {
    private HearingData() {}

    static void write(JsonWriter json, Assessment assessment) throws IOException {
        json.object("hearing")
                .text("speechMethod", RoomSpeech.METHOD)
                .text("caution", RainSounds.CAUTION)
                .number("peak", RainSounds.PEAK, 2)
                .integer("samples", Patter.SAMPLES)
                .integer("samplesPerS", Patter.SAMPLES_PER_S)
                .integer("mostDrops", Patter.MOST_DROPS)
                .number("heightM", Patter.HEIGHT_M, 1)
                .integer("bands", Treble.BANDS)
                .number("trebleFallDb", Treble.FALL_DB_PER_BAND, 1)
                .array("drops");
        for (Drops size : assessment.criteria().rain().drops()) {
            json.item()
                    .number("diameterMm", size.diameterMm(), 3)
                    .number("speedMS", size.speedMS(), 3)
                    .number("perM2S", size.perM2S(), 6)
                    .end();
        }
        json.end().end();
    }

    /** Nothing for a room without a rain level. */
    static void writeRoom(JsonWriter json, Assessment assessment, RoomResult room) throws IOException {
        List<Clip> clips = Clip.of(assessment, room);
        RoomSpeech speech = RoomSpeech.of(room).orElse(null);
        if (clips.isEmpty() || speech == null) {
            return;
        }
        HoursAboveLimit hours = room.rain().hours();
        json.text("speech", speech.text())
                .text("hours", hours == null ? null : hours.text())
                .number("airM3", room.room().volumeM3(), 2)
                .array("clips");
        for (Clip clip : clips) {
            json.item().text("label", clip.label()).level("levelDbA", clip.levelDbA());
            if (!clip.detail().isEmpty()) {
                json.text("detail", clip.detail());
            }
            // The page has the room's own spectrum, and shifts it to the limit.
            if (!clip.equals(clips.get(0)) && clip.kind() != Clip.Kind.LIMIT) {
                json.spectrum("spectrumDb", clip.spectrum());
            }
            json.end();
        }
        json.end();
    }
}
