package org.raincheck.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.NoiseAssessment;
import org.raincheck.assessment.NoiseResult;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Diagnostic;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.brief.RoomBrief;
import org.raincheck.noise.NoiseKind;

/**
 * Joins the assessments of every kind of noise, room by room.
 *
 * @param noises one for each {@link NoiseKind}, in its order
 */
record Combination(BuildingBrief brief, List<NoiseAssessment> noises) {
    Assessment assessment(Assessment.Criteria criteria) {
        List<RoomResult> rooms =
                IntStream.range(0, brief.rooms().size()).mapToObj(this::room).toList();
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(brief.building().diagnostics());
        diagnostics.addAll(brief.diagnostics());
        diagnostics.addAll(all(NoiseAssessment::diagnostics));
        rooms.forEach(room -> diagnostics.addAll(room.diagnostics()));
        List<Assessment.Assumption> assumptions = new ArrayList<>(all(NoiseAssessment::assumptions));
        // What rooms are taken for follows the criteria that say so.
        assumptions.add(1, brief.assumption());
        return new Assessment(
                brief.building(),
                criteria,
                List.copyOf(assumptions),
                rooms,
                all(NoiseAssessment::assemblies),
                all(NoiseAssessment::sources),
                List.copyOf(diagnostics),
                advice(rooms));
    }

    private RoomResult room(int index) {
        RoomBrief room = brief.rooms().get(index);
        List<NoiseResult> results = all(noise -> List.of(noise.rooms().get(index)));
        Set<Diagnostic> found =
                new LinkedHashSet<>(all(noise -> noise.roomDiagnostics().apply(index)));
        if (results.stream().anyMatch(result -> result.rating().limit() != null)) {
            found.addAll(brief.useDiagnostics(room));
        }
        return new RoomResult(room.acoustics(), results, List.copyOf(found));
    }

    private Function<RoomResult, List<Remedy>> advice(List<RoomResult> rooms) {
        IdentityHashMap<RoomAcoustics, Integer> indices = new IdentityHashMap<>();
        rooms.forEach(room -> indices.put(room.acoustics(), indices.size()));
        Map<Integer, List<Remedy>> known = new ConcurrentHashMap<>();
        return room -> known.computeIfAbsent(
                Objects.requireNonNull(indices.get(room.acoustics()), "a room of this assessment"),
                index -> all(noise -> noise.rooms().get(index).rating().needsAdvice()
                        ? noise.advice().apply(index)
                        : List.of()));
    }

    private <T> List<T> all(Function<NoiseAssessment, List<T>> part) {
        return noises.stream().flatMap(noise -> part.apply(noise).stream()).toList();
    }
}
