package org.raincheck.report.diff;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;

/**
 * One room in two results.
 *
 * @param room as it is last known
 * @param before null for an added room
 * @param after null for a removed room
 */
public record RoomChange(
        Change change,
        SavedRoom room,
        @Nullable SavedRoom before,
        @Nullable SavedRoom after,
        List<Noise> noises) {
    /**
     * One of its noises.
     *
     * @param name {@code rain} or {@code equipment}
     */
    public record Noise(String name, Change change, SavedRoom.@Nullable Noise before, SavedRoom.@Nullable Noise after) {
        /** Positive when it got louder. */
        public @Nullable Double differenceDb() {
            return before == null || after == null ? null : Change.riseDb(before.levelDbA(), after.levelDbA());
        }
    }

    static RoomChange added(SavedRoom room) {
        return of(room, null, room, 0);
    }

    static RoomChange removed(SavedRoom room) {
        return of(room, room, null, 0);
    }

    static RoomChange between(SavedRoom before, SavedRoom after, double toleranceDb) {
        return of(after, before, after, toleranceDb);
    }

    /** The noises that changed or are not assessed; of an added or removed room, its rain and any equipment noise. */
    public List<Noise> noisesToShow() {
        return noises.stream().filter(this::isWorthShowing).toList();
    }

    private boolean isWorthShowing(Noise noise) {
        SavedRoom.Noise latest = noise.after() == null ? noise.before() : noise.after();
        Verdict verdict = latest == null ? Verdict.NOT_APPLICABLE : latest.verdict();
        if (before == null || after == null) {
            return noise.name().equals("rain") || verdict != Verdict.NOT_APPLICABLE;
        }
        return noise.change() != Change.UNCHANGED || verdict == Verdict.NOT_ASSESSED;
    }

    /** The greater rise of the two levels; 0 where neither can be compared. */
    double greatestRiseDb() {
        return noises.stream()
                .map(Noise::differenceDb)
                .filter(rise -> rise != null && rise != 0)
                .max(Double::compare)
                .orElse(0.0);
    }

    private static RoomChange of(
            SavedRoom room, @Nullable SavedRoom before, @Nullable SavedRoom after, double toleranceDb) {
        Noise rain = noise("rain", SavedRoom::rain, before, after, toleranceDb);
        Noise equipment = noise("equipment", SavedRoom::equipment, before, after, toleranceDb);
        Change change = rain.change().compareTo(equipment.change()) < 0 ? rain.change() : equipment.change();
        // A failure that is mended leaves the room unknown, not better, while its other noise is not assessed.
        if (before != null && after != null && change != Change.WORSE && becameUnknown(before, after)) {
            change = Change.NO_LONGER_ASSESSED;
        }
        return new RoomChange(change, room, before, after, List.of(rain, equipment));
    }

    private static boolean becameUnknown(SavedRoom before, SavedRoom after) {
        return after.verdict() == Verdict.NOT_ASSESSED && before.verdict() != Verdict.NOT_ASSESSED;
    }

    private static Noise noise(
            String name,
            Function<SavedRoom, SavedRoom.Noise> noise,
            @Nullable SavedRoom before,
            @Nullable SavedRoom after,
            double toleranceDb) {
        SavedRoom.Noise was = before == null ? null : noise.apply(before);
        SavedRoom.Noise now = after == null ? null : noise.apply(after);
        Change change = was == null ? Change.ADDED : now == null ? Change.REMOVED : Change.of(was, now, toleranceDb);
        return new Noise(name, change, was, now);
    }
}
