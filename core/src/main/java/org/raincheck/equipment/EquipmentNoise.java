package org.raincheck.equipment;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.NoiseAssessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Specification;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;

/**
 * The equipment noise of a whole building. Rooms are known by their index in its list.
 *
 * @param roomDiagnostics those that bear on each room; each is also among the diagnostics
 * @param reuse the verdict of a room, were it put to another use
 * @param advice remedies for a failing or marginal room, computed on request
 */
public record EquipmentNoise(
        List<EquipmentResult> rooms,
        List<SourceSummary> sources,
        List<Diagnostic> diagnostics,
        IntFunction<List<Diagnostic>> roomDiagnostics,
        List<Assessment.Assumption> assumptions,
        IntFunction<List<Remedy>> advice,
        Supplier<List<Question>> asker,
        Supplier<Specification> specifier,
        BiFunction<Integer, RoomAcoustics, Verdict> reuse,
        Beside beside)
        implements NoiseAssessment {

    /** The equipment beside another steady noise than it was assessed with. */
    public interface Beside {
        /** Both together, for a room that the equipment gives a level. */
        Rating rating(int room, SteadyNoise other);

        /** The same, were the room put to another use. */
        Rating rating(int room, RoomAcoustics used, SteadyNoise other);

        Specification specification(SteadyNoise.ByRoom other);
    }

    /** Where no room has a level of its own. */
    private record Alone() implements Beside {
        @Override
        public Rating rating(int room, SteadyNoise other) {
            throw new IllegalStateException("No equipment reaches room " + room);
        }

        @Override
        public Rating rating(int room, RoomAcoustics used, SteadyNoise other) {
            return rating(room, other);
        }

        @Override
        public Specification specification(SteadyNoise.ByRoom other) {
            return Specification.NONE;
        }
    }

    public EquipmentNoise with(Diagnostic further) {
        return new EquipmentNoise(
                rooms,
                sources,
                Stream.concat(diagnostics.stream(), Stream.of(further)).toList(),
                roomDiagnostics,
                assumptions,
                advice,
                asker,
                specifier,
                reuse,
                beside);
    }

    /** For a building in which nothing makes noise. */
    public static EquipmentNoise none(int roomCount, List<SourceSummary> silent, List<Diagnostic> diagnostics) {
        return new EquipmentNoise(
                Collections.nCopies(roomCount, EquipmentResult.NO_SOURCE),
                silent,
                diagnostics,
                room -> List.of(),
                List.of(),
                room -> List.of(),
                List::of,
                () -> Specification.NONE,
                (room, used) -> Verdict.NOT_APPLICABLE,
                new Alone());
    }

    @Override
    public List<Question> questions() {
        return asker.get();
    }

    @Override
    public Verdict verdictAs(int room, RoomAcoustics used) {
        return reuse.apply(room, used);
    }

    @Override
    public Specification specification() {
        return specifier.get();
    }
}
