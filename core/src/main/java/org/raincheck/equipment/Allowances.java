package org.raincheck.equipment;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raincheck.equipment.source.Habits;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;

/**
 * The highest A-weighted installed power with which a source lets every room pass, uncertainty included; for a pipe,
 * for each fixing. A source with data keeps its spectrum. One without gets a figure that holds for any spectrum, and
 * shares each room's headroom with the others of its sort.
 */
final class Allowances {
    /** Where other sources have used up a room's limit, a source still gets this part of it. */
    private static final double LEAST_HEADROOM = 0.1;

    /** Leaves room for this figure, and a room's level and uncertainty, each to be rounded up. */
    private static final double ROUNDING_DB = 0.15;

    private static final int SHARING_ROUNDS = 3;

    /** 1 pW in each band. */
    private static final SourceData UNIT = SourceData.read(
            Setting.group(
                    "equipment",
                    "Allowances",
                    Map.of(
                            "airborne",
                            "false",
                            "installedPowerDb",
                            Bands.NOMINAL_HZ.stream().map(hz -> hz + ":0").collect(Collectors.joining(";")))),
            Habits.NONE);

    private final EquipmentContext site;
    private final List<RoomLevels> levels;

    private final double[] used;
    private final IdentityHashMap<Emitter, Double> allowed = new IdentityHashMap<>();

    Allowances(EquipmentContext site, List<Emitter> emitters, List<RoomLevels> levels) {
        this.site = site;
        this.levels = levels;

        this.used = new double[levels.size()];
        IdentityHashMap<Emitter, Double> scales = new IdentityHashMap<>();
        for (int room = 0; room < used.length; room++) {
            if (site.limits().get(room).isPresent()) {
                limitKnown(room, scales);
            }
        }
        scales.forEach((emitter, scale) ->
                allowed.put(emitter, emitter.likeliest().installed().totalDbA() + Decibels.ofRatio(scale)));
        share(emitters.stream()
                .filter(emitter -> emitter.source().data().lacksStructureBorne())
                .toList());
    }

    /** In dB(A) re 1 pW; null if the source reaches no room that has a limit. */
    @Nullable
    Double of(Emitter emitter) {
        Double dbA = allowed.get(emitter);
        return dbA == null ? null : dbA - ROUNDING_DB;
    }

    private void limitKnown(int room, IdentityHashMap<Emitter, Double> scales) {
        RoomLevels here = levels.get(room);
        RoomLevels.Total total = here.governing(RoomLevels.Measure.GIVEN);
        used[room] = total.level() / here.limit(total);
        Set<Emitter> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        total.parts().forEach(part -> counted.add(part.emitter()));
        for (RoomLevels.Part part : here.parts()) {
            if (part.structureBorne() > 0) {
                double own = part.structureBorne() * partOfLimit(part.emitter(), room);
                double others = used[room] - (counted.contains(part.emitter()) ? own : 0);
                scales.merge(part.emitter(), headroom(others) / own, Math::min);
            }
        }
    }

    private void share(List<Emitter> unknown) {
        double[][] loads = new double[unknown.size()][];
        double[] powers = new double[loads.length];
        for (int source = 0; source < loads.length; source++) {
            loads[source] = load(unknown.get(source));
            double highest = Arrays.stream(loads[source]).max().orElse(0);
            powers[source] = highest > 0 ? 1 / highest : 0;
        }
        // In the last round every source gives way to every room, which makes the figures safe together.
        for (int round = SHARING_ROUNDS; round >= 0; round--) {
            double[] sums = new double[used.length];
            for (int source = 0; source < loads.length; source++) {
                for (int room = 0; room < sums.length; room++) {
                    sums[room] += powers[source] * loads[source][room];
                }
            }
            for (int source = 0; source < loads.length; source++) {
                double excess = 1;
                for (int room = 0; room < sums.length; room++) {
                    double part = powers[source] * loads[source][room];
                    boolean matters = round == 0 ? part > 0 : part * loads.length > sums[room];
                    excess = matters ? Math.max(excess, sums[room]) : excess;
                }
                powers[source] /= excess;
            }
        }
        for (int source = 0; source < loads.length; source++) {
            if (powers[source] > 0) {
                allowed.put(unknown.get(source), Decibels.ofRatio(powers[source]));
            }
        }
    }

    /** The part of each room's headroom that 1 pW takes, A-weighted and all in the band that carries best. */
    private double[] load(Emitter emitter) {
        SourceRange own = emitter.source().range();
        Emitter unit = emitter.with(new SourceRange(own.rule(), own.estimate(), own.given(), UNIT, UNIT, UNIT), site);
        double[] load = new double[used.length];
        for (int room = 0; room < load.length; room++) {
            if (site.limits().get(room).isPresent() && site.counts(emitter, room)) {
                double[] absorbed = levels.get(room).absorbed(unit, RoomLevels.Measure.HIGHEST);
                for (int band = 0; band < absorbed.length; band++) {
                    load[room] = Math.max(
                            load[room], absorbed[band] * levels.get(room).pressurePerPower(band));
                }
                load[room] *= partOfLimit(emitter, room) / headroom(used[room]);
            }
        }
        return load;
    }

    /** For each unit of a source's level while it runs. */
    private double partOfLimit(Emitter emitter, int room) {
        boolean continuous = emitter.source().data().continuous();
        return levels.get(room).factor(emitter, continuous) / levels.get(room).strictest(continuous);
    }

    private static double headroom(double usedPart) {
        return Math.max(1 - usedPart, LEAST_HEADROOM);
    }
}
