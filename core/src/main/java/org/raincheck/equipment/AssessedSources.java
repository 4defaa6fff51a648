package org.raincheck.equipment;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.settings.Setting;

/**
 * The sources and what they do to each room: what advice, questions and the specification try their changes on.
 *
 * @param types all the emitters, by what is settled together
 */
record AssessedSources(
        EquipmentContext site,
        RoomRater rater,
        List<SourceType> types,
        List<RoomLevels> levels,
        List<EquipmentResult> results) {
    /** Mounts by the natural frequency that they usually reach, stiffest first. */
    static final List<Map.Entry<String, Integer>> MOUNTS = List.of(
            Map.entry("resilient pads or clamps", 25),
            Map.entry("rubber mounts", SourceRange.RUBBER_MOUNTS_HZ),
            Map.entry("steel springs", 5));

    /** Makes of one kind of plant differ by about this much, so no more is asked of a choice among them. Our estimate. */
    static final int MOST_REDUCTION_DB = 10;

    /** A room with some sources changed. */
    record Trial(Rating rating, Verdict verdict) {}

    Rating rating(int room) {
        return results.get(room).rating();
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
        return new Trial(rating, RoomRater.verdict(room, after, rating));
    }

    /** Each of these emitters, as it is with one more rule. */
    Map<Emitter, Emitter> changed(Collection<Emitter> some, Function<SourceRange, Map<String, String>> keys) {
        IdentityHashMap<SourceRange, SourceRange> ranges = new IdentityHashMap<>();
        Map<Emitter, Emitter> changed = new LinkedHashMap<>();
        for (Emitter emitter : some) {
            SourceRange range = ranges.computeIfAbsent(
                    emitter.source().range(), own -> own.with(Setting.group("equipment", "Advice", keys.apply(own))));
            changed.put(emitter, emitter.with(range, site));
        }
        return changed;
    }

    Identity room(int room) {
        return site.rooms().get(room).room().identity();
    }
}
