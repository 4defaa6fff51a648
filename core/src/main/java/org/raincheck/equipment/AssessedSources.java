package org.raincheck.equipment;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Once;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Identity;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.settings.Setting;

/**
 * The sources and what they do to each room: what advice, questions and the specification try their changes on.
 *
 * @param types all the emitters, by what is settled together
 * @param results of the equipment alone
 * @param steady the ventilation, which every rating and trial here includes
 */
record AssessedSources(
        EquipmentContext site,
        RoomRater rater,
        List<SourceType> types,
        List<RoomLevels> levels,
        List<EquipmentResult> results,
        SteadyNoise.ByRoom steady,
        Supplier<List<Rating>> ratings) {
    /** Mounts by the natural frequency that they usually reach, stiffest first. */
    static final List<Map.Entry<String, Integer>> MOUNTS = List.of(
            Map.entry("resilient pads or clamps", 25),
            Map.entry("rubber mounts", SourceRange.RUBBER_MOUNTS_HZ),
            Map.entry("steel springs", 5));

    /** Makes of one kind of plant differ by about this much, so no more is asked of a choice among them. Our estimate. */
    static final int MOST_REDUCTION_DB = 10;

    /** A type that takes less of a room's limit than this, even at its loudest, decides nothing there. */
    private static final double LEAST_SHARE = 0.02;

    /** A room with some sources changed. */
    record Trial(Rating rating, Verdict verdict) {}

    static AssessedSources of(
            EquipmentContext site,
            RoomRater rater,
            List<SourceType> types,
            List<RoomLevels> levels,
            List<EquipmentResult> results,
            SteadyNoise.ByRoom steady) {
        return new AssessedSources(
                site,
                rater,
                types,
                levels,
                results,
                steady,
                new Once<>(() -> IntStream.range(0, results.size())
                        .mapToObj(room -> {
                            Rating own = results.get(room).rating();
                            SteadyNoise other = steady.in(room);
                            return other == null || own.prediction() == null
                                    ? own
                                    : rater.beside(room, levels.get(room), own, other);
                        })
                        .toList()));
    }

    AssessedSources beside(SteadyNoise.ByRoom other) {
        return of(site, rater, types, levels, results, other);
    }

    Rating rating(int room) {
        return ratings.get().get(room);
    }

    /** The rooms that have both a level and a limit. */
    List<Integer> judged() {
        return IntStream.range(0, results.size())
                .filter(room -> rating(room).marginDb() != null)
                .boxed()
                .toList();
    }

    List<Emitter> emitters() {
        return types.stream().flatMap(type -> type.emitters().stream()).toList();
    }

    Trial tried(int room, Map<Emitter, Emitter> changed) {
        RoomLevels after = levels.get(room).with(changed);
        Rating rating = rater.rating(room, after);
        SteadyNoise other = steady.in(room);
        if (other == null) {
            return new Trial(rating, RoomRater.verdict(room, after, rating));
        }
        Rating both = rater.beside(room, after, rating, other);
        return new Trial(both, both.verdict());
    }

    /** The same for some rooms. */
    Map<Integer, Trial> tried(List<Integer> rooms, Map<Emitter, Emitter> changed) {
        Emitter.solve(changed.values(), Progress.NONE);
        List<Trial> trials = new Workers(Progress.NONE).map("", rooms, room -> tried(room, changed));
        return IntStream.range(0, rooms.size()).boxed().collect(Collectors.toMap(rooms::get, trials::get));
    }

    /** With each source changed that may reach these rooms. */
    Map<Integer, Trial> triedWithAll(List<Integer> rooms, UnaryOperator<Emitter> change) {
        Map<Emitter, Emitter> changed = new LinkedHashMap<>();
        reaching(rooms).forEach(emitter -> changed.put(emitter, change.apply(emitter)));
        return tried(rooms, changed);
    }

    /** The sources that may reach any of these rooms. */
    List<Emitter> reaching(List<Integer> rooms) {
        return rooms.stream()
                .flatMap(room -> levels.get(room).emitters().stream())
                .distinct()
                .toList();
    }

    /** What it takes to solve the building again for these rooms: its plates times their sources. */
    long work(List<Integer> rooms) {
        return (long) site.structure().plates().size() * reaching(rooms).size();
    }

    /** A room's verdict, were it put to another use. The power that enters it is taken to stay the same. */
    Verdict verdictAs(int room, RoomAcoustics used) {
        EquipmentContext other = site.with(room, used);
        RoomLevels after = levels.get(room).in(other);
        return after.parts().isEmpty()
                ? Verdict.NOT_APPLICABLE
                : RoomRater.verdict(room, after, rater.in(other).rating(room, after));
    }

    /** Each of these emitters, as it is with one more rule. */
    Map<Emitter, Emitter> changed(Collection<Emitter> some, Function<SourceRange, Map<String, String>> keys) {
        return changed(some, keys, (emitter, range) -> emitter.with(range, site));
    }

    /** The same for a rule that may move them. */
    Map<Emitter, Emitter> changed(
            Collection<Emitter> some,
            Function<SourceRange, Map<String, String>> keys,
            BiFunction<Emitter, SourceRange, Emitter> remake) {
        IdentityHashMap<SourceRange, SourceRange> ranges = new IdentityHashMap<>();
        Map<Emitter, Emitter> changed = new LinkedHashMap<>();
        for (Emitter emitter : some) {
            SourceRange range = ranges.computeIfAbsent(
                    emitter.source().range(), own -> own.with(Setting.group("equipment", "Advice", keys.apply(own))));
            changed.put(emitter, remake.apply(emitter, range));
        }
        return changed;
    }

    /** The part of each room's limit that a type takes at its loudest, where that matters, counting a part of each level. */
    Map<Integer, Double> shares(SourceType type, List<Integer> rooms, ToDoubleFunction<RoomLevels.Part> counted) {
        Set<Emitter> own = new HashSet<>(type.emitters());
        Map<Integer, Double> shares = new HashMap<>();
        for (int room : rooms) {
            double share = 0;
            for (RoomLevels.Part part : levels.get(room).parts()) {
                if (own.contains(part.emitter())) {
                    share += levels.get(room).share(part, RoomLevels.Measure.LOUDEST) * counted.applyAsDouble(part);
                }
            }
            if (share >= LEAST_SHARE) {
                shares.put(room, share);
            }
        }
        return shares;
    }

    boolean changesVerdict(List<Map<Integer, Trial>> trials, int room) {
        return trials.stream()
                .anyMatch(trial -> Objects.requireNonNull(trial.get(room)).verdict()
                        != rating(room).verdict());
    }

    Identity room(int room) {
        return site.rooms().get(room).room().identity();
    }
}
