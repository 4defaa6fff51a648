package org.raincheck.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assembly.Assembly;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Building;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.NoiseKind;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;

/**
 * The result of one check.
 *
 * @param assumptions what the whole check rests on, for a reader of the report
 * @param rooms every space, in the building's order
 * @param adviser works out a room's remedies, which takes time; ask {@link #advice}
 */
public record Assessment(
        Building building,
        Criteria criteria,
        List<Assumption> assumptions,
        List<RoomResult> rooms,
        List<Assembly> assemblies,
        List<SourceSummary> sources,
        List<Diagnostic> diagnostics,
        Function<RoomResult, List<Remedy>> adviser) {

    /** Worst verdict first, then the least margin. */
    public static final Comparator<RoomResult> WORST_FIRST =
            Comparator.comparing(room -> room.deciding().rating(), Rating.WORST_FIRST);

    /**
     * One thing taken for granted.
     *
     * @param caveat whether it bears on how far to rely on the results, and so belongs on a report's first page
     */
    public record Assumption(String topic, String statement, boolean caveat) {
        public Assumption(String topic, String statement) {
            this(topic, statement, false);
        }
    }

    /** What the rooms were held to: a scheme for each kind of noise, the rain, and the uses that a room can have. */
    public record Criteria(Map<NoiseKind, Scheme> schemes, Rainfall rain, RoomUses uses) {
        public Scheme of(NoiseKind kind) {
            return Objects.requireNonNull(schemes.get(kind));
        }
    }

    /** The scheme for rain, which also says what the rooms are taken for. */
    public Scheme scheme() {
        return criteria.of(NoiseKind.RAIN);
    }

    /** The name of the rain, as the user would type it. */
    public String rain() {
        return criteria.rain().name();
    }

    /** The titles of the schemes that bear on this building, each once. */
    public String criteriaTitles() {
        List<String> titles = kinds().stream()
                .map(kind -> criteria.of(kind).title())
                .distinct()
                .toList();
        return titles.size() == 1
                ? titles.get(0)
                : kinds().stream()
                        .map(kind -> criteria.of(kind).title() + " for " + kind.id())
                        .collect(Collectors.joining(", "));
    }

    /** The kinds of noise that are worth showing: rain, and any other that the building has. */
    public List<NoiseKind> kinds() {
        return Stream.of(NoiseKind.values())
                .filter(kind -> switch (kind) {
                    case RAIN -> true;
                    case EQUIPMENT -> !sources.isEmpty();
                })
                .toList();
    }

    /** The smallest remedies first; empty unless the room {@linkplain RoomResult#needsAdvice needs them}. */
    public List<Remedy> advice(RoomResult room) {
        return room.needsAdvice() ? adviser.apply(room) : List.of();
    }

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
