package org.raincheck.report.schedule;

import static org.raincheck.report.schedule.ScheduleColumn.number;
import static org.raincheck.report.schedule.ScheduleColumn.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.RoomResult;
import org.raincheck.hearing.RoomSpeech;

/** The room schedule's columns for speech in the rain, and for the hours above the limit. */
final class HearingColumns {
    private HearingColumns() {}

    static List<ScheduleColumn<RoomResult>> all() {
        return List.of(
                number(
                        "speechTransmissionIndex",
                        "Speech transmission index in rain",
                        "",
                        2,
                        speech(RoomSpeech::index)),
                number("speechTransmissionLowest", "Speech index, loudest reading", "", 2, speech(RoomSpeech::lowest)),
                number(
                        "speechTransmissionHighest",
                        "Speech index, quietest reading",
                        "",
                        2,
                        speech(RoomSpeech::highest)),
                text("speechIntelligibility", "Speech in rain", speech(RoomSpeech::words)),
                number(
                        "hoursAboveLimitPerYear",
                        "Above the rain limit",
                        "h/year",
                        2,
                        hours(HoursAboveLimit::likeliest)),
                number(
                        "hoursAboveLimitFewest",
                        "Above the rain limit, fewest",
                        "h/year",
                        2,
                        hours(HoursAboveLimit::fewest)),
                number("hoursAboveLimitMost", "Above the rain limit, most", "h/year", 2, hours(HoursAboveLimit::most)));
    }

    private static ScheduleColumn.Cell<RoomResult> speech(Function<RoomSpeech, Object> value) {
        return room -> RoomSpeech.of(room).map(value).orElse(null);
    }

    private static ScheduleColumn.Cell<RoomResult> hours(Function<HoursAboveLimit, Object> value) {
        return room -> Optional.ofNullable(room.rain().hours()).map(value).orElse(null);
    }
}
