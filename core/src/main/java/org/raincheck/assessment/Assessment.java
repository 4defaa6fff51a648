package org.raincheck.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.raincheck.assembly.Assembly;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Building;
import org.raincheck.text.Words;

/**
 * The result of one check.
 *
 * @param criteria the scheme's id, such as {@code bb93-new}
 * @param rain the rain's name as the user would type it
 * @param assumptions what the whole check rests on, for a reader of the report
 * @param rooms every space, in the building's order
 * @param advice for a failing or marginal room, the smallest remedies first; computed on request
 */
public record Assessment(
        Building building,
        String criteria,
        String criteriaTitle,
        String rain,
        List<Assumption> assumptions,
        List<RoomResult> rooms,
        List<Assembly> assemblies,
        List<SourceSummary> sources,
        List<Diagnostic> diagnostics,
        Function<RoomResult, List<Remedy>> advice) {

    /** Worst verdict first, then the least margin. */
    public static final Comparator<RoomResult> WORST_FIRST =
            Comparator.comparing(RoomResult::verdict).thenComparingDouble(RoomResult::leastMarginDb);

    /** One thing taken for granted. */
    public record Assumption(String topic, String statement) {}

    public long count(Verdict verdict) {
        return rooms.stream().filter(room -> room.verdict() == verdict).count();
    }

    /** The worst room's verdict. A model without rooms, or with a gap of its own, is not assessed. */
    public Verdict verdict() {
        boolean incomplete = rooms.isEmpty()
                || building.diagnostics().stream().anyMatch(found -> found.severity() == Diagnostic.Severity.GAP);
        return rooms.stream()
                .map(RoomResult::verdict)
                .reduce(incomplete ? Verdict.NOT_ASSESSED : Verdict.NOT_APPLICABLE, Verdict::worse);
    }

    /** Such as {@code 21 rooms: 3 fail, 2 marginal, 16 pass}. */
    public String summary() {
        List<String> counts = Arrays.stream(Verdict.values())
                .filter(verdict -> count(verdict) > 0)
                .map(verdict -> count(verdict) + " " + verdict.label().toLowerCase(Locale.ROOT))
                .toList();
        return rooms.isEmpty() ? "No rooms" : Words.count(rooms.size(), "room") + ": " + String.join(", ", counts);
    }
}
