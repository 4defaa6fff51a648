package org.raincheck.equipment;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Once;
import org.raincheck.criteria.Limit;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.equipment.source.Sound;
import org.raincheck.equipment.transmission.Transfer;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** Turns a room's levels into its result. */
final class RoomRater {
    /** Sources and paths this far below the loudest are not listed. */
    private static final double LISTED_RANGE = Decibels.toRatio(-25);

    private static final int MOST_LISTED = 12;

    private final EquipmentContext site;
    private final SourceFindings findings;

    RoomRater(EquipmentContext site, SourceFindings findings) {
        this.site = site;
        this.findings = findings;
    }

    RoomRater in(EquipmentContext other) {
        return new RoomRater(other, findings);
    }

    /** Below the threshold of hearing, a distant source is said not to reach the room. */
    static boolean hears(int room, RoomLevels levels) {
        return (!levels.parts().isEmpty()
                        && levels.governing(RoomLevels.Measure.HIGHEST).level() >= 1)
                || levels.parts().stream()
                        .anyMatch(part -> part.emitter().near().get(room));
    }

    /** The unfed sources are those that feed nothing, as they have neither a room nor a support. */
    EquipmentResult result(
            int room, RoomLevels levels, List<Emitter> unfed, IdentityHashMap<Emitter, SourceSummary> summaries) {
        RoomLevels.Total total = levels.governing(RoomLevels.Measure.LIKELIEST);
        List<EquipmentResult.Contribution> sources = new ArrayList<>();
        boolean heard = hears(room, levels);
        for (RoomLevels.Part part : heard ? levels.parts() : List.<RoomLevels.Part>of()) {
            double factor = levels.factor(part.emitter(), part.continuous());
            if (sources.isEmpty()
                    || (sources.size() < MOST_LISTED && part.level() * factor >= total.level() * LISTED_RANGE)) {
                sources.add(new EquipmentResult.Contribution(
                        Objects.requireNonNull(summaries.get(part.emitter())),
                        Decibels.ofRatio(part.level() * factor),
                        onRequest(() -> paths(room, levels, part, factor))));
            }
        }
        unfed.stream()
                .filter(emitter -> emitter.near().get(room) && site.counts(emitter, room))
                .sorted(Comparator.comparing(emitter -> emitter.source().kind()))
                .limit(MOST_LISTED)
                .forEach(emitter -> sources.add(new EquipmentResult.Contribution(
                        Objects.requireNonNull(summaries.get(emitter)), null, List.of())));
        if (heard) {
            Spectrum absorbed = levels.absorbed(total);
            double normalizedDbA = absorbed.times(PowerBalance.pressurePerPower(PowerBalance.REFERENCE_AREA_M2))
                    .totalDbA();
            return new EquipmentResult(
                    rating(room, levels, total),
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
        boolean beyondReach = levels.governing(RoomLevels.Measure.HIGHEST).level() > levels.strictest(true);
        String reason = beyondReach ? "a distant source is too loud to rule out" : findings.reason(room);
        Rating unknown = Rating.unknown(worded(limit.get(), room, true), reason);
        return reason.isEmpty() ? EquipmentResult.NO_SOURCE : new EquipmentResult(unknown, null, sources);
    }

    /** For a room that some source reaches. */
    Rating rating(int room, RoomLevels levels) {
        return rating(room, levels, levels.governing(RoomLevels.Measure.LIKELIEST));
    }

    /** As a check would give it, were these the room's levels. */
    static Verdict verdict(int room, RoomLevels levels, Rating rating) {
        return hears(room, levels) || !rating.complete() ? rating.verdict() : Verdict.NOT_APPLICABLE;
    }

    private Rating rating(int room, RoomLevels levels, RoomLevels.Total likeliest) {
        return Rating.of(
                levels.prediction(likeliest),
                site.limits()
                        .get(room)
                        .map(limit -> worded(limit, room, likeliest.continuous()))
                        .orElse(null),
                findings.reason(room),
                site.acceptsGuesses());
    }

    /** With a steady noise on top of its own rating. Where intermittent plant has a limit of its own, both are checked. */
    Rating beside(int room, RoomLevels levels, Rating own, SteadyNoise other) {
        Rating all = plus(room, own, other);
        List<Emitter> plant = levels.parts().stream()
                .filter(RoomLevels.Part::continuous)
                .map(RoomLevels.Part::emitter)
                .toList();
        if (levels.strictest(true) == levels.strictest(false)
                || plant.size() == levels.parts().size()) {
            return all;
        }

        Rating steady = plus(
                room,
                rating(
                        room,
                        levels.of(plant.stream().collect(Collectors.toMap(emitter -> emitter, emitter -> emitter)))),
                other);
        return Rating.WORST_FIRST.compare(steady, all) < 0 ? steady : all;
    }

    private Rating plus(int room, Rating own, SteadyNoise other) {
        return Rating.of(
                Objects.requireNonNull(own.prediction()).plusIndependent(other.prediction()),
                own.limit(),
                findings.reason(room).isEmpty() ? other.missing() : findings.reason(room),
                site.acceptsGuesses());
    }

    private RoomLimit worded(Limit limit, int room, boolean continuous) {
        return site.limiter().worded(limit, site.rooms().get(room), continuous);
    }

    /** Naming the paths takes time, and a plain check shows none. */
    private static <T> List<T> onRequest(Supplier<List<T>> work) {
        Supplier<List<T>> once = new Once<>(work);
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return once.get().get(index);
            }

            @Override
            public int size() {
                return once.get().size();
            }
        };
    }

    /** What is not listed is summed in a last entry, so that the paths add up to the source's level. */
    private List<EquipmentResult.Path> paths(int room, RoomLevels levels, RoomLevels.Part part, double factor) {
        // Elements often share a name, and paths that read alike are shown as one.
        Map<String, Double> byRoute = new LinkedHashMap<>();
        Emitter.Drive drive = part.emitter().likeliest();
        for (int index = 0; index < drive.feeds().size(); index++) {
            Feed feed = drive.feeds().get(index);
            Spectrum power = feed.toward(room).likeliest();
            for (Transfer.Way way : drive.reaches().get().get(index).likeliest().ways(room)) {
                double level = 0;
                for (int band = 0; band < Bands.COUNT; band++) {
                    level += levels.weight(band) * power.ratio(band) * way.share(band);
                }
                if (level >= part.level() * LISTED_RANGE) {
                    byRoute.merge(describe(feed, way.route(), room), level, Double::sum);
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

    private String describe(Feed feed, List<Integer> route, int room) {
        Fabric fabric = site.likeliest().fabric();
        int panels = fabric.panels().size();
        String lead = feed.sound() == Sound.AIRBORNE ? "Airborne" : "From the leaf that it is fixed to";
        if (route.equals(List.of(fabric.nodeOfRoom(room)))) {
            return lead
                    + (feed.sound() == Sound.AIRBORNE && feed.room() < 0 ? ", through its casing" : ", in this room");
        }
        // The two leaves of a framed wall are one step.
        List<Integer> steps = route.stream()
                .map(node -> node < panels ? site.likeliest().built().plateOf(node) : node)
                .distinct()
                .toList();
        String chain = String.join(" → ", steps.stream().map(site::nameOf).toList());
        String ending = route.get(route.size() - 1) < panels ? "" : " → partition, door or opening";
        if (route.get(0) >= panels) {
            return lead + ": " + chain + ending;
        }
        return (steps.size() == 1 ? "Direct: " : "Flanking: ") + chain + ending;
    }
}
