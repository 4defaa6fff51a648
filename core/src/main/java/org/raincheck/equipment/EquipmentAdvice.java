package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.building.Identity;
import org.raincheck.equipment.source.PowerRange;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Decibels;
import org.raincheck.text.Words;

/** Changes to the sources that bring a room within its limit, each recomputed. */
final class EquipmentAdvice {
    private final AssessedSources sources;

    /** A remedy is enough if it leaves the room within its limit, even where something else keeps that from passing. */
    private record Tried(Remedy remedy, double spareDb) {
        boolean enough() {
            return spareDb >= 0;
        }
    }

    EquipmentAdvice(AssessedSources sources) {
        this.sources = sources;
    }

    /** The stiffest mounts that are enough, or else the best; and quieter sources, on those mounts if need be. */
    List<Remedy> remedies(int room) {
        Rating rating = sources.rating(room);
        List<Emitter> loud = culprits(sources.levels().get(room), Objects.requireNonNull(rating.limitDbA()));
        double levelDbA = Objects.requireNonNull(rating.levelDbA());
        Tried best = null;
        Map<String, String> bestKeys = Map.of();
        for (Map.Entry<String, Integer> mount : AssessedSources.MOUNTS) {
            Map<String, String> keys = new LinkedHashMap<>();
            SourceRule.mountKeys().forEach(key -> keys.put(key, ""));
            keys.put("mountFrequencyHz", mount.getValue().toString());
            String description = "Put " + named(loud) + " on " + mount.getKey() + " with a natural frequency of "
                    + mount.getValue() + " Hz";
            Tried tried = tried(room, loud, description, range -> keys);
            if (tried.remedy().levelDbA()
                            < (best == null ? levelDbA : best.remedy().levelDbA()) - 1
                    && (best == null || !best.enough())) {
                best = tried;
                bestKeys = keys;
            }
        }
        Optional<Tried> quieter = quieter(room, loud, "Choose " + named(loud), Map.of());
        if (quieter.isEmpty() && best != null && !best.enough()) {
            quieter = quieter(
                    room,
                    loud,
                    best.remedy().description() + ", and choose " + (loud.size() == 1 ? "it" : "them"),
                    bestKeys);
        }
        List<Tried> found = Stream.concat(Stream.ofNullable(best), quieter.stream())
                .sorted(Comparator.comparing(tried -> !tried.enough()))
                .toList();
        boolean stillFails = rating.verdict() == Verdict.FAIL && found.stream().noneMatch(Tried::enough);
        return Stream.concat(found.stream().map(Tried::remedy), stillFails ? need(room, loud).stream() : Stream.empty())
                .toList();
    }

    /**
     * What the room needs where no mounts and no make will do. It has no edits, as only the model can say how that is had.
     * An estimated power is taken at its quietest.
     */
    private Optional<Remedy> need(int room, List<Emitter> loud) {
        boolean open =
                loud.stream().anyMatch(emitter -> emitter.source().range().isOpen());
        IntFunction<Tried> by = db -> tried(
                room,
                loud,
                "Enclose, isolate or move " + named(loud) + ": the room needs " + db + " dB less"
                        + (open ? " than the quietest usual make gives" : ""),
                range -> {
                    Map<String, String> keys = new LinkedHashMap<>();
                    if (range.isOpen()) {
                        keys.putAll(range.keys(PowerRange::quietestDbA, range.mayHaveMounts()));
                    }
                    keys.put("adjustDb", lowered(range, db));
                    return keys;
                });
        // The level falls no faster than the sources do, and the other sources take at most a quarter of the limit.
        int leastDb = (int) Math.max(1, Math.floor(-by.apply(0).spareDb()));
        return IntStream.rangeClosed(leastDb, leastDb + AssessedSources.MOST_REDUCTION_DB)
                .mapToObj(by)
                .filter(Tried::enough)
                .map(Tried::remedy)
                .map(met -> new Remedy(
                        met.noise(), met.description(), met.levelDbA(), met.verdict(), List.of(), met.rooms()))
                .findFirst();
    }

    private static String lowered(SourceRange range, int db) {
        return Numbers.brief(Math.max(-100, SourceData.adjustmentDb(range.rule()) - db), 3);
    }

    /** By the least that is enough. Empty if no choice of make would be, or if it would be quieter than a mere estimate. */
    private Optional<Tried> quieter(int room, List<Emitter> loud, String lead, Map<String, String> mounts) {
        if (loud.stream().anyMatch(emitter -> emitter.source().range().isOpen())) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(1, AssessedSources.MOST_REDUCTION_DB)
                .mapToObj(db -> tried(room, loud, lead + " " + db + " dB quieter", range -> {
                    Map<String, String> keys = new LinkedHashMap<>(mounts);
                    keys.put("adjustDb", lowered(range, db));
                    return keys;
                }))
                .filter(Tried::enough)
                .findFirst();
    }

    /** The loudest sources, down to where the rest could use no more than a quarter of the limit. */
    private static List<Emitter> culprits(RoomLevels levels, double limitDbA) {
        List<Emitter> loud = new ArrayList<>();
        double rest = 0;
        for (int i = levels.parts().size() - 1; i >= 0; i--) {
            RoomLevels.Part part = levels.parts().get(i);
            rest += part.highest() * levels.factor(part.emitter(), false);
            if (i == 0 || rest > Decibels.toRatio(limitDbA) / 4) {
                loud.add(0, part.emitter());
            }
        }
        return loud;
    }

    private Tried tried(
            int room, List<Emitter> loud, String description, Function<SourceRange, Map<String, String>> change) {
        Map<String, SettingsEdit> edits = new LinkedHashMap<>();
        for (Emitter emitter : loud) {
            Source source = emitter.source();
            edits.put(
                    source.match(),
                    new SettingsEdit("equipment", source.match(), new LinkedHashMap<>(change.apply(source.range()))));
        }
        List<Emitter> picked = sources.emitters().stream()
                .filter(emitter -> edits.containsKey(emitter.source().match()))
                .toList();
        Rating rating = sources.tried(room, sources.changed(picked, change)).rating();
        return new Tried(
                new Remedy(
                        NoiseKind.EQUIPMENT,
                        description,
                        Objects.requireNonNull(rating.levelDbA()),
                        rating.verdict(),
                        edits.values().stream().map(SettingsEdit::asProposal).toList(),
                        roomsThatHear(loud, room)),
                rating.spareDb());
    }

    private List<Integer> roomsThatHear(List<Emitter> some, int room) {
        Set<Identity> identities =
                some.stream().map(emitter -> emitter.source().identity()).collect(Collectors.toSet());
        return IntStream.range(0, sources.results().size())
                .filter(other -> other == room
                        || sources.results().get(other).sources().stream()
                                .anyMatch(part ->
                                        identities.contains(part.source().identity())))
                .boxed()
                .toList();
    }

    private static String named(List<Emitter> some) {
        String first = "\"" + some.get(0).source().identity().label() + "\"";
        return some.size() == 1 ? first : first + " and " + Words.count(some.size() - 1L, "other source");
    }
}
