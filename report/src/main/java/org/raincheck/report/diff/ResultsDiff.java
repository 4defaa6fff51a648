package org.raincheck.report.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.raincheck.assessment.Verdict;
import org.raincheck.text.Words;

/**
 * Two results, room by room.
 *
 * @param rooms every room of either, the most pressing change first
 */
public record ResultsDiff(SavedResults before, SavedResults after, double toleranceDb, List<RoomChange> rooms) {
    /** Strictest first, since GlobalIds can repeat and some exporters renew them. An empty key pairs nothing. */
    private static final List<Function<SavedRoom, List<?>>> KEYS = List.of(
            room -> List.of(room),
            room -> List.of(room.globalId(), room.name(), room.longName(), room.storey()),
            room -> List.of(room.globalId(), room.name(), room.longName()),
            room -> room.globalId().isEmpty() ? List.of() : List.of(room.globalId(), room.name()),
            room -> room.globalId().isEmpty() ? List.of() : List.of(room.globalId()),
            room -> (room.name() + room.longName()).isBlank()
                    ? List.of()
                    : List.of(room.name(), room.longName(), room.storey()));

    public static ResultsDiff of(SavedResults before, SavedResults after, double toleranceDb) {
        List<RoomChange> changes = new ArrayList<>();
        List<SavedRoom> gone = before.rooms();
        List<SavedRoom> come = after.rooms();
        for (Function<SavedRoom, List<?>> key : KEYS) {
            Map<List<?>, Deque<SavedRoom>> waiting = new LinkedHashMap<>();
            gone.forEach(room -> waiting.computeIfAbsent(key.apply(room), unused -> new ArrayDeque<>())
                    .add(room));
            List<SavedRoom> unpaired = new ArrayList<>();
            for (SavedRoom room : come) {
                Deque<SavedRoom> alike = key.apply(room).isEmpty() ? null : waiting.get(key.apply(room));
                if (alike == null || alike.isEmpty()) {
                    unpaired.add(room);
                } else {
                    changes.add(RoomChange.between(alike.remove(), room, toleranceDb));
                }
            }
            gone = waiting.values().stream().flatMap(Deque::stream).toList();
            come = unpaired;
        }
        come.forEach(room -> changes.add(RoomChange.added(room)));
        gone.forEach(room -> changes.add(RoomChange.removed(room)));
        changes.sort(Comparator.comparing(RoomChange::change)
                .thenComparing(change -> change.room().verdict())
                .thenComparingDouble(change -> -Math.abs(change.greatestRiseDb())));
        return new ResultsDiff(before, after, toleranceDb, List.copyOf(changes));
    }

    public List<RoomChange> changed() {
        return rooms.stream().filter(room -> room.change() != Change.UNCHANGED).toList();
    }

    public long count(Change change) {
        return rooms.stream().filter(room -> room.change() == change).count();
    }

    /** Whether a room got worse, or a failing one was added. */
    public boolean isWorse() {
        return count(Change.WORSE) > 0 || added(Verdict.FAIL);
    }

    /** Whether a room, or the model as a whole, is not assessed where it was before, or such a room was added. */
    public boolean isLessKnown() {
        return count(Change.NO_LONGER_ASSESSED) > 0 || added(Verdict.NOT_ASSESSED) || modelLostAssessment();
    }

    /** Such as {@code 21 rooms: 1 worse, 2 better, 18 unchanged}. */
    public String summary() {
        List<String> counts = Arrays.stream(Change.values())
                .filter(change -> count(change) > 0)
                .map(change -> count(change) + " " + change.label())
                .toList();
        return rooms.isEmpty() ? "No rooms" : Words.count(rooms.size(), "room") + ": " + String.join(", ", counts);
    }

    /** What a reader must know to trust the comparison. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!before.criteria().equals(after.criteria())) {
            warnings.add("The criteria differ: " + before.criteria() + ", then " + after.criteria() + ".");
        }
        if (!before.rain().isEmpty()
                && !after.rain().isEmpty()
                && !before.rain().equals(after.rain())) {
            warnings.add("The rain differs: " + before.rain() + ", then " + after.rain() + ".");
        }
        if (before.proposals() + after.proposals() > 0) {
            warnings.add("The results include proposals that are not in the model: " + before.proposals() + ", then "
                    + after.proposals() + ".");
        }
        long renewed = rooms.stream().filter(ResultsDiff::hasNewGlobalId).count();
        if (renewed > 0) {
            warnings.add("Paired by name and storey, as the GlobalId changed: " + Words.count(renewed, "room") + ".");
        }
        if (modelLostAssessment()) {
            warnings.add("The model as a whole is no longer assessed; the later results' diagnostics say why.");
        } else if (before.modelComplete() == null && Boolean.FALSE.equals(after.modelComplete())) {
            warnings.add("The model as a whole has a gap. The earlier results do not say whether it is new.");
        }
        return warnings;
    }

    private boolean modelLostAssessment() {
        boolean newGap = Boolean.TRUE.equals(before.modelComplete()) && Boolean.FALSE.equals(after.modelComplete());
        boolean explainedByRooms = after.rooms().stream().anyMatch(room -> room.verdict() == Verdict.NOT_ASSESSED);
        return newGap
                || (after.verdict() == Verdict.NOT_ASSESSED
                        && before.verdict() != Verdict.NOT_ASSESSED
                        && !explainedByRooms);
    }

    private boolean added(Verdict verdict) {
        return rooms.stream()
                .anyMatch(room -> room.change() == Change.ADDED && room.room().verdict() == verdict);
    }

    private static boolean hasNewGlobalId(RoomChange change) {
        SavedRoom before = change.before();
        return before != null && !before.globalId().equals(change.room().globalId());
    }
}
