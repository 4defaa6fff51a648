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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Decibels;
import org.raincheck.text.Words;

/** Changes to the sources that bring a room within its limit, each recomputed. */
final class EquipmentAdvice {
    /** Natural frequencies that such mounts usually reach, stiffest first. */
    private static final List<Map.Entry<String, Integer>> MOUNTS = List.of(
            Map.entry("resilient pads or clamps", 25), Map.entry("rubber mounts", 12), Map.entry("steel springs", 5));

    /** Makes of one kind of plant differ by about this much, so no more is asked of a choice among them. Our estimate. */
    private static final int MOST_REDUCTION_DB = 10;

    private final List<EquipmentResult> results;

    private final EquipmentContext site;
    private final RoomRater rater;
    private final List<Emitter> emitters;

    EquipmentAdvice(EquipmentContext site, RoomRater rater, List<Emitter> emitters, List<EquipmentResult> results) {
        this.results = results;
        this.site = site;
        this.rater = rater;
        this.emitters = emitters;
    }

    /** The stiffest mounts that are enough, or else the best; and quieter sources, on those mounts if need be. */
    List<Remedy> remedies(int room) {
        Rating rating = results.get(room).rating();

        double limitDbA = Objects.requireNonNull(rating.limitDbA());
        double levelDbA = Objects.requireNonNull(rating.levelDbA());

        List<Source> loud = culprits(new RoomLevels(site, room, emitters), limitDbA);
        List<Remedy> remedies = new ArrayList<>();
        Remedy best = null;
        Map<String, Object> bestKeys = Map.of();
        for (Map.Entry<String, Integer> mount : MOUNTS) {
            Map<String, Object> keys = new LinkedHashMap<>();
            SourceRule.mountKeys().forEach(key -> keys.put(key, ""));
            keys.put("mountFrequencyHz", mount.getValue());
            String description = "Put " + named(loud) + " on " + mount.getKey() + " with a natural frequency of "
                    + mount.getValue() + " Hz";
            Remedy remedy = tried(room, loud, description, source -> keys);
            if (remedy.levelDbA() < (best == null ? levelDbA : best.levelDbA()) - 1
                    && (best == null || !isEnough(best))) {
                best = remedy;
                bestKeys = keys;
            }
        }
        if (best != null) {
            remedies.add(best);
        }
        Optional<Remedy> quieter = quieter(room, loud, "Choose " + named(loud), Map.of());
        if (quieter.isEmpty() && best != null && !isEnough(best)) {
            quieter = quieter(
                    room, loud, best.description() + ", and choose " + (loud.size() == 1 ? "it" : "them"), bestKeys);
        }
        quieter.ifPresent(remedies::add);
        remedies.sort(Comparator.comparing(remedy -> !isEnough(remedy)));
        return remedies;
    }

    /** By the least that is enough. Empty if no choice of make would be. */
    private Optional<Remedy> quieter(int room, List<Source> loud, String lead, Map<String, Object> mounts) {
        return IntStream.rangeClosed(1, MOST_REDUCTION_DB)
                .mapToObj(db -> tried(room, loud, lead + " " + db + " dB quieter", source -> {
                    Map<String, Object> keys = new LinkedHashMap<>(mounts);
                    keys.put("adjustDb", Math.max(-100, SourceData.adjustmentDb(source.rule()) - db));
                    return keys;
                }))
                .filter(EquipmentAdvice::isEnough)
                .findFirst();
    }

    /** A room that something else keeps from being assessed is within its limit at best. */
    private static boolean isEnough(Remedy remedy) {
        return remedy.verdict() == Verdict.PASS || remedy.verdict() == Verdict.NOT_ASSESSED;
    }

    /** The loudest sources, down to where the rest could use no more than a quarter of the limit. */
    private static List<Source> culprits(RoomLevels levels, double limitDbA) {
        List<Source> loud = new ArrayList<>();
        double rest = 0;
        for (int i = levels.parts().size() - 1; i >= 0; i--) {
            RoomLevels.Part part = levels.parts().get(i);
            rest += part.highest() * levels.factor(part.emitter(), false);
            if (i == 0 || rest > Decibels.toRatio(limitDbA) / 4) {
                loud.add(0, part.emitter().source());
            }
        }
        return loud;
    }

    private Remedy tried(
            int room, List<Source> loud, String description, Function<Source, Map<String, Object>> change) {
        Map<String, SettingsEdit> edits = new LinkedHashMap<>();
        loud.forEach(source ->
                edits.put(source.match(), new SettingsEdit("equipment", source.match(), change.apply(source))));
        List<Emitter> changed = new ArrayList<>();
        for (Emitter emitter : emitters) {
            SettingsEdit edit = edits.get(emitter.source().match());
            changed.add(edit == null ? emitter : edited(emitter, edit));
        }
        Rating rating = rater.rating(room, new RoomLevels(site, room, changed));
        return new Remedy(
                NoiseKind.EQUIPMENT,
                description,
                Objects.requireNonNull(rating.levelDbA()),
                rating.verdict(),
                edits.values().stream().map(SettingsEdit::asProposal).toList(),
                roomsThatHear(loud, room));
    }

    private List<Integer> roomsThatHear(List<Source> sources, int room) {
        Set<Identity> identities = sources.stream().map(Source::identity).collect(Collectors.toSet());
        return IntStream.range(0, results.size())
                .filter(other -> other == room
                        || results.get(other).sources().stream()
                                .anyMatch(part ->
                                        identities.contains(part.source().identity())))
                .boxed()
                .toList();
    }

    private Emitter edited(Emitter emitter, SettingsEdit edit) {
        Map<String, String> values = new LinkedHashMap<>();
        edit.values().forEach((key, value) -> values.put(key, value.toString()));
        Source source = emitter.source().with(Setting.group("equipment", "Advice", values));
        return Emitter.of(source, emitter.spots(), emitter.near(), site);
    }

    private static String named(List<Source> sources) {
        String first = "\"" + sources.get(0).identity().label() + "\"";
        return sources.size() == 1 ? first : first + " and " + Words.count(sources.size() - 1L, "other source");
    }
}
