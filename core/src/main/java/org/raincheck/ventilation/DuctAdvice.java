package org.raincheck.ventilation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.base.Numbers;
import org.raincheck.noise.NoiseKind;
import org.raincheck.spectrum.Octaves;
import org.raincheck.text.Words;
import org.raincheck.ventilation.element.Attenuation;

/** Changes to the ventilation that bring a room within its limit, each recomputed. */
final class DuctAdvice {
    private static final List<Double> LENGTHS_M = List.of(0.6, 1.2, 1.8, 2.4);
    private static final double FREE_AREA_PERCENT = 43;
    /** What takes less of the ventilation's noise than this is left as it is. */
    private static final double LEAST_SHARE = 0.02;

    private final SharedRooms rooms;
    private final Outcome outcome;
    /** The rooms of one system ask for the same trials. */
    private final Map<Change, Outcome> trials = new ConcurrentHashMap<>();

    private record Step(String text, Change change) {}

    DuctAdvice(SharedRooms rooms, Outcome outcome) {
        this.rooms = rooms;
        this.outcome = outcome;
    }

    /** A further silencer at the start of each of these systems. */
    static Change silencer(Outcome outcome, List<DuctSystem> systems, Octaves loss) {
        return Change.of(
                systems.stream().map(system -> system.first().index).toList(),
                part -> Map.of(
                        PartData.ADDED_SILENCER,
                        StatedBands.text(loss.times(
                                Objects.requireNonNullElse(outcome.design.data(part).addedSilencer, Octaves.ALL)))));
    }

    /** The least of each kind that is enough. If none is, the most of both, where that helps. */
    List<Remedy> remedies(int room) {
        Optional<RoomSound> heard = outcome.sound(room);
        if (heard.isEmpty()) {
            return List.of();
        }
        List<Step> silencers = silencers(heard.get());
        List<Step> terminals = terminals(heard.get());
        List<Remedy> enough = Stream.of(silencers, terminals)
                .flatMap(steps -> steps.stream()
                        .filter(step -> rating(step, room).spareDb() >= 0)
                        .limit(1))
                .map(step -> remedy(step, room))
                .toList();
        List<Step> most = Stream.of(silencers, terminals)
                .filter(steps -> !steps.isEmpty())
                .map(steps -> steps.get(steps.size() - 1))
                .toList();
        if (!enough.isEmpty() || most.isEmpty()) {
            return enough;
        }
        Map<Integer, Map<String, String>> parts = new TreeMap<>();
        most.forEach(step -> parts.putAll(step.change.parts()));
        Step both = new Step(
                Words.capitalised(
                        most.stream().map(step -> Words.lowered(step.text)).collect(Collectors.joining(", and "))),
                new Change(parts, Map.of()));
        return rating(both, room).spareDb() >= rooms.rating(outcome, room).spareDb() + 1
                ? List.of(remedy(both, room))
                : List.of();
    }

    private List<Step> silencers(RoomSound sound) {
        List<DuctSystem> loud = sound.emissions.stream()
                .map(Emission::system)
                .distinct()
                .filter(system -> !rooms.site().rules.isAdded(system.first().index)
                        && matters(
                                sound,
                                emission -> emission.origin() == Emission.Origin.FAN
                                        && emission.system().equals(system)))
                .toList();
        return loud.isEmpty()
                ? List.of()
                : LENGTHS_M.stream()
                        .map(lengthM -> {
                            Octaves loss = Attenuation.silencer(FREE_AREA_PERCENT, lengthM);
                            return new Step(
                                    "Add a silencer of about " + Numbers.brief(lengthM, 1) + " m ("
                                            + StatedBands.words(loss) + ") to "
                                            + Words.quoted(
                                                    loud.stream()
                                                            .map(DuctSystem::label)
                                                            .toList(),
                                                    2),
                                    silencer(outcome, loud, loss));
                        })
                        .toList();
    }

    /** None for a mere estimate, which a question settles. */
    private List<Step> terminals(RoomSound sound) {
        Predicate<Emission> given =
                emission -> emission.origin() == Emission.Origin.OWN && emission.node().data.soundPower != null;
        List<Integer> parts = sound.emissions.stream()
                .filter(given)
                .map(emission -> emission.node().index)
                .toList();
        return !matters(sound, given)
                ? List.of()
                : Stream.of(3, 6, DuctSpecifier.MOST_REDUCTION_DB)
                        .map(db -> new Step(
                                "Choose terminals or units that are " + db + " dB quieter",
                                Change.of(
                                        parts,
                                        part -> Map.of(
                                                PartData.ADJUST,
                                                Numbers.brief(
                                                        Math.max(-100, outcome.design.data(part).adjustDb - db), 1)))))
                        .toList();
    }

    private static boolean matters(RoomSound sound, Predicate<Emission> own) {
        return sound.pressure(own).highest().aWeighted()
                > LEAST_SHARE * sound.pressure(unused -> true).highest().aWeighted();
    }

    private Outcome after(Step step) {
        // Only silencers recur, and a trial for each room's terminals would fill the memory.
        boolean shared =
                step.change.parts().values().stream().allMatch(keys -> keys.containsKey(PartData.ADDED_SILENCER));
        return shared ? trials.computeIfAbsent(step.change, outcome::with) : outcome.with(step.change);
    }

    private Rating rating(Step step, int room) {
        return rooms.rating(after(step), room);
    }

    private Remedy remedy(Step step, int room) {
        Rating rating = rating(step, room);
        Set<Integer> reached = new TreeSet<>(List.of(room));
        outcome.plantsOf(room)
                .forEach(plant -> plant.byRoom.forEach((other, emissions) -> {
                    if (emissions.stream()
                            .anyMatch(emission -> emission.origin() == Emission.Origin.FAN
                                    && step.change
                                            .parts()
                                            .containsKey(emission.system().first().index))) {
                        reached.add(other);
                    }
                }));
        return new Remedy(
                NoiseKind.EQUIPMENT,
                step.text,
                Objects.requireNonNullElse(rating.levelDbA(), 0.0),
                rating.verdict(),
                step.change.proposals(rooms.site()),
                List.copyOf(reached));
    }
}
