package org.raincheck.assessment;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/**
 * What a building's parts must achieve, and a set of changes with which its rooms pass.
 *
 * @param items one for each type that bears on a room with a limit; those that change come first
 * @param shortfalls the rooms that still do not pass
 */
public record Specification(List<Item> items, List<Shortfall> shortfalls) {
    public static final Specification NONE = new Specification(List.of(), List.of());

    /**
     * One type of element.
     *
     * @param kind such as {@code roof}, {@code rooflight} or {@code ceiling}
     * @param rooms the indices of those with a limit that it bears on
     * @param requirement null for a type that the rain does not strike
     * @param change in plain words; empty if it may stay as it is
     * @param supported whether the validation supports the prediction for the changed type
     * @param edits the proposals that make the change
     */
    public record Item(
            NoiseKind noise,
            String name,
            String kind,
            double areaM2,
            List<Integer> rooms,
            @Nullable Requirement requirement,
            String change,
            boolean supported,
            List<SettingsEdit> edits) {
        /** The change, with its caveat. */
        public String changeText() {
            return change.isEmpty() ? "No change" : change + (supported ? "" : " (unvalidated)");
        }
    }

    /** A room, by its index, with its verdict after the changes and the reason in a sentence. */
    public record Shortfall(NoiseKind noise, int room, Verdict verdict, String reason) {}

    public List<SettingsEdit> edits() {
        return items.stream().flatMap(item -> item.edits().stream()).toList();
    }

    public Specification plus(Specification other) {
        return new Specification(
                Stream.concat(items.stream(), other.items.stream()).toList(),
                Stream.concat(shortfalls.stream(), other.shortfalls.stream()).toList());
    }

    /** Such as {@code With 2 changes, every room that rain reaches passes.} */
    public String outcome() {
        long changes = items.stream().filter(item -> !item.change().isEmpty()).count();
        long rooms = shortfalls.stream().map(Shortfall::room).distinct().count();
        String lead = changes == 0 ? "With no change" : "With " + Words.count(changes, "change");
        if (items.isEmpty() && rooms == 0) {
            return "Rain reaches no room that has a limit, so there is nothing to specify.";
        }
        return rooms == 0
                ? lead + ", every room passes for rain."
                : lead + ", " + Words.count(rooms, "room") + (rooms == 1 ? " falls" : " fall")
                        + " short of a pass for rain.";
    }
}
