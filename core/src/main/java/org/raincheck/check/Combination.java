package org.raincheck.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.NoiseAssessment;
import org.raincheck.assessment.NoiseResult;
import org.raincheck.assessment.ProjectDetails;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Diagnostic;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.brief.RoomBrief;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsChange;

/**
 * Joins the assessments of every kind of noise, room by room.
 *
 * @param noises one for each {@link NoiseKind}, in its order
 * @param asDrawn the same without the proposals; null where there are none
 */
record Combination(
        BuildingBrief brief,
        List<NoiseAssessment> noises,
        @Nullable Combination asDrawn) {
    Assessment assessment(Assessment.Criteria criteria, Proposals proposals) {
        List<RoomResult> rooms =
                IntStream.range(0, brief.rooms().size()).mapToObj(this::room).toList();
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(brief.building().diagnostics());
        diagnostics.addAll(brief.diagnostics());
        diagnostics.addAll(all(NoiseAssessment::diagnostics));
        rooms.forEach(room -> diagnostics.addAll(room.diagnostics()));
        List<Assessment.Assumption> assumptions = new ArrayList<>(all(NoiseAssessment::assumptions));
        // What rooms are taken for follows the criteria that say so.
        assumptions.add(1, brief.assumption());
        if (brief.acceptsGuesses()) {
            assumptions.add(new Assessment.Assumption(
                    "Guesses accepted",
                    "Where the model leaves an input open, the likeliest reading is judged. A room may fail on a guess, and a marginal one may be far above its limit.",
                    true));
        }
        List<SettingsChange> proposed = proposals.described(
                rooms, all(NoiseAssessment::sources), brief.building().ducts().parts(), brief.catalogue());
        return new Assessment(
                brief.building(),
                proposals.asWritten(),
                ProjectDetails.read(brief.settings()),
                criteria,
                List.copyOf(assumptions),
                naming(proposed, rooms),
                all(NoiseAssessment::assemblies),
                all(NoiseAssessment::sources),
                List.copyOf(diagnostics),
                proposed,
                new OnDemandGuidance(noises, brief));
    }

    private static List<RoomResult> naming(List<SettingsChange> proposals, List<RoomResult> rooms) {
        Map<Integer, List<String>> texts = new HashMap<>();
        proposals.forEach(proposal -> proposal.rooms()
                .forEach(room ->
                        texts.computeIfAbsent(room, unused -> new ArrayList<>()).add(proposal.text())));
        List<RoomResult> named = new ArrayList<>(rooms);
        texts.forEach((room, own) -> named.set(room, rooms.get(room).withProposals(List.copyOf(own))));
        return List.copyOf(named);
    }

    private RoomResult room(int index) {
        RoomBrief room = brief.rooms().get(index);
        List<NoiseResult> results = all(noise -> List.of(noise.rooms().get(index)));
        Set<Diagnostic> found =
                new LinkedHashSet<>(all(noise -> noise.roomDiagnostics().apply(index)));
        if (results.stream().anyMatch(result -> result.rating().limit() != null)) {
            found.addAll(brief.useDiagnostics(room));
        }
        RoomResult without = asDrawn == null ? null : asDrawn.room(index);
        if (without != null) {
            // A proposal is meant to differ from the model. Only facts can contradict it, and their
            // relaxed limits bear on the verdict as drawn.
            found.removeIf(SettingsChange::isContradiction);
            without.diagnostics().stream()
                    .filter(finding -> SettingsChange.isContradiction(finding)
                            || finding.code().equals(SettingsChange.RELAXED_LIMIT))
                    .forEach(found::add);
        }
        return new RoomResult(room.acoustics(), results, List.copyOf(found), List.of(), without);
    }

    private <T> List<T> all(Function<NoiseAssessment, List<T>> part) {
        return noises.stream().flatMap(noise -> part.apply(noise).stream()).toList();
    }
}
