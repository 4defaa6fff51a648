package org.raincheck.report.json;

import java.io.IOException;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.RoomResult;
import org.raincheck.hearing.RoomSpeech;

/** The fields of a room's rain noise that say what it means for speech, and how often it is too loud. */
final class HearingJson {
    private HearingJson() {}

    static void write(JsonWriter json, RoomResult room) throws IOException {
        RoomSpeech speech = RoomSpeech.of(room).orElse(null);
        json.number("speechTransmissionIndex", speech == null ? null : speech.index(), 2)
                .numbers(
                        "speechTransmissionRange",
                        speech == null ? null : new double[] {speech.lowest(), speech.highest()},
                        2)
                .text("speechIntelligibility", speech == null ? null : speech.words());
        HoursAboveLimit hours = room.rain().hours();
        json.number("hoursAboveLimitPerYear", hours == null ? null : hours.likeliest(), 2)
                .numbers("hoursAboveLimitRange", hours == null ? null : new double[] {hours.fewest(), hours.most()}, 2);
    }
}
