package org.raincheck.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.raincheck.assessment.Guidance;
import org.raincheck.assessment.NoiseAssessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Specification;
import org.raincheck.base.Once;
import org.raincheck.brief.RoomBrief;

/** Gathers the guidance of every kind of noise, and keeps it. Safe for several threads. */
final class OnDemandGuidance implements Guidance {
    private final List<NoiseAssessment> noises;
    private final IdentityHashMap<RoomAcoustics, Integer> indices = new IdentityHashMap<>();
    private final Map<Integer, List<Remedy>> remedies = new ConcurrentHashMap<>();
    private final Supplier<List<Question>> questions;
    private final Supplier<Specification> specification;

    OnDemandGuidance(List<NoiseAssessment> noises, List<RoomBrief> rooms) {
        this.noises = noises;
        rooms.forEach(room -> indices.put(room.acoustics(), indices.size()));
        questions = new Once<>(() -> noises.stream()
                .flatMap(noise -> noise.questions().stream())
                .sorted(Question.RANK)
                .toList());
        specification = new Once<>(() ->
                noises.stream().map(NoiseAssessment::specification).reduce(Specification.NONE, Specification::plus));
    }

    @Override
    public List<Remedy> remedies(RoomResult room) {
        return remedies.computeIfAbsent(
                Objects.requireNonNull(indices.get(room.acoustics()), "a room of this assessment"),
                index -> noises.stream()
                        .filter(noise -> noise.rooms().get(index).rating().needsAdvice())
                        .flatMap(noise -> noise.advice().apply(index).stream())
                        .toList());
    }

    @Override
    public List<Question> questions() {
        return questions.get();
    }

    @Override
    public Specification specification() {
        return specification.get();
    }
}
