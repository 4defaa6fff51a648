package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Structure;
import org.raincheck.construction.Basis;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.SourceStatus;
import org.raincheck.criteria.Threshold;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.equipment.transmission.Transfer;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.Words;

/** Turns a room's levels into its result. */
final class RoomRater {
    /** Sources and paths this far below the loudest are not listed. */
    private static final double LISTED_RANGE = Decibels.toRatio(-25);

    private static final int MOST_LISTED = 12;

    private final EquipmentContext site;
    private final SourceFindings findings;
    private final List<Double> enclosureFactors;

    /** The enclosure factors are what each room's own walls and floors multiply the uncertainty by. */
    RoomRater(EquipmentContext site, SourceFindings findings, List<Double> enclosureFactors) {
        this.site = site;
        this.findings = findings;
        this.enclosureFactors = enclosureFactors;
    }

    /** Guessed layers or framed elements, where they make up much of what encloses a room, widen its uncertainty. */
    static List<Double> enclosureFactors(EquipmentContext site) {
        double[] enclosingM2 = new double[site.rooms().size()];
        double[] guessedOrFramedM2 = new double[enclosingM2.length];
        for (Structure.Plate plate : site.structure().plates()) {
            PlateReader.Reading reading = site.plates().read(plate);
            for (Structure.Facing facing : plate.facings()) {
                enclosingM2[facing.room()] += facing.areaM2();
                guessedOrFramedM2[facing.room()] +=
                        reading.assumed() || reading.buildUp().framed() ? facing.areaM2() : 0;
            }
        }
        return IntStream.range(0, enclosingM2.length)
                .mapToObj(room -> Decibels.toRatio(Emitter.GUESSED_LAYERS_DB
                        * Math.min(1, 2 * guessedOrFramedM2[room] / Math.max(enclosingM2[room], 1))))
                .toList();
    }

    EquipmentResult result(
            int room, RoomLevels levels, List<Emitter> emitters, IdentityHashMap<Emitter, SourceSummary> summaries) {
        RoomLevels.Total total = levels.governing();
        List<EquipmentResult.Contribution> sources = new ArrayList<>();
        // Below the threshold of hearing, a distant source is said not to reach the room.
        boolean heard = total.highest() * enclosureFactors.get(room) >= 1
                || levels.parts().stream()
                        .anyMatch(part -> part.emitter().near().get(room));
        for (RoomLevels.Part part : heard ? levels.parts() : List.<RoomLevels.Part>of()) {
            double factor = levels.factor(part.emitter(), part.continuous());
            if (sources.isEmpty()
                    || (sources.size() < MOST_LISTED && part.level() * factor >= total.level() * LISTED_RANGE)) {
                sources.add(new EquipmentResult.Contribution(
                        Objects.requireNonNull(summaries.get(part.emitter())),
                        Decibels.ofRatio(part.level() * factor),
                        paths(room, levels, part, factor)));
            }
        }
        emitters.stream()
                .filter(emitter -> emitter.feeds().isEmpty() && emitter.near().get(room) && site.counts(emitter, room))
                .sorted(Comparator.comparing(emitter -> emitter.source().kind()))
                .limit(MOST_LISTED)
                .forEach(emitter -> sources.add(new EquipmentResult.Contribution(
                        Objects.requireNonNull(summaries.get(emitter)), null, List.of())));
        if (heard) {
            Spectrum absorbed = levels.absorbed(total);
            double normalizedDbA = absorbed.times(PowerBalance.pressurePerPower(PowerBalance.REFERENCE_AREA_M2))
                    .totalDbA();
            return new EquipmentResult(
                    rating(room, levels),
                    normalizedDbA,
                    sources,
                    site.criteria().symbol());
        }
        Optional<Limit> limit = site.limits().get(room);
        if (limit.isEmpty()) {
            return sources.isEmpty()
                    ? EquipmentResult.NO_SOURCE
                    : new EquipmentResult(Rating.without(Verdict.NOT_APPLICABLE, Rating.NO_LIMIT), null, sources);
        }
        String reason = findings.reason(room);
        Rating unknown = Rating.unknown(worded(limit.get(), room, true), reason);
        return reason.isEmpty() ? EquipmentResult.NO_SOURCE : new EquipmentResult(unknown, null, sources);
    }

    /** For a room that some source reaches. */
    Rating rating(int room, RoomLevels levels) {
        RoomLevels.Total total = levels.governing();
        Basis basis = total.parts().stream()
                .filter(part -> part.level() >= 0.1 * total.level())
                .map(part -> part.emitter().basis())
                .reduce(Basis.MODELLED, Basis::weaker);
        SoundLevel highest = levels.highest(total).plusDb(Decibels.ofRatio(enclosureFactors.get(room)));
        return Rating.of(
                new Prediction(levels.level(total), highest, basis),
                site.limits()
                        .get(room)
                        .map(limit -> worded(limit, room, total.continuous()))
                        .orElse(null),
                findings.reason(room));
    }

    private RoomLimit worded(Limit limit, int room, boolean continuous) {
        Threshold threshold = limit.threshold(continuous);
        String standIn = limit.standInUse();
        String figure = threshold instanceof Threshold.Weighted level
                ? Numbers.brief(level.dbA(), 1) + " dB"
                : threshold.text();
        String operation = continuous ? " for continuous plant" : " for intermittent plant";
        String source = site.criteria().title() + ": " + site.criteria().symbol() + " " + figure
                + (limit.threshold().equals(limit.intermittent()) ? "" : operation)
                + (limit.status() == SourceStatus.CHECKED
                        ? ""
                        : ", " + limit.status().phrase())
                + (standIn == null ? "" : ", assumed as for " + Words.withArticle(standIn))
                + (site.rooms().get(room).use().origin() == Origin.ASSUMED ? ", use assumed" : "");
        return new RoomLimit(threshold, source, limit.isUnchecked());
    }

    /** What is not listed is summed in a last entry, so that the paths add up to the source's level. */
    private List<EquipmentResult.Path> paths(int room, RoomLevels levels, RoomLevels.Part part, double factor) {
        // Elements often share a name, and paths that read alike are shown as one.
        Map<String, Double> byRoute = new LinkedHashMap<>();
        for (Emitter.Feed feed : part.emitter().feeds()) {
            for (Transfer.Way way : site.propagation().from(feed.node()).ways(room)) {
                double level = 0;
                for (int band = 0; band < Bands.COUNT; band++) {
                    level += levels.weight(band) * feed.power().ratio(band) * way.share(band);
                }
                if (level >= part.level() * LISTED_RANGE) {
                    byRoute.merge(describe(way.route(), room), level, Double::sum);
                }
            }
        }
        List<Map.Entry<String, Double>> routes = new ArrayList<>(byRoute.entrySet());
        routes.sort(Map.Entry.<String, Double>comparingByValue().reversed());
        List<EquipmentResult.Path> paths = new ArrayList<>();
        double rest = part.level();
        for (Map.Entry<String, Double> route : routes.subList(0, Math.min(routes.size(), MOST_LISTED / 2))) {
            paths.add(new EquipmentResult.Path(route.getKey(), Decibels.ofRatio(route.getValue() * factor)));
            rest -= route.getValue();
        }
        if (rest >= part.level() * LISTED_RANGE) {
            String description = paths.isEmpty() ? "Through the structure, by many paths" : "All other paths";
            paths.add(new EquipmentResult.Path(description, Decibels.ofRatio(rest * factor)));
        }
        paths.sort(Comparator.comparingDouble(path -> -path.levelDbA()));
        return paths;
    }

    private String describe(List<Integer> route, int room) {
        int panels = site.fabric().panels().size();
        if (route.equals(List.of(site.fabric().nodeOfRoom(room)))) {
            return "Airborne, in this room";
        }
        String chain = String.join(" → ", route.stream().map(site::nameOf).toList());
        String ending = route.get(route.size() - 1) < panels ? "" : " → partition, door or opening";
        if (route.get(0) >= panels) {
            return "Airborne: " + chain + ending;
        }
        return (route.size() == 1 ? "Direct: " : "Flanking: ") + chain + ending;
    }
}
