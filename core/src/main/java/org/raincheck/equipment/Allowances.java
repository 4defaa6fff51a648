package org.raincheck.equipment;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.equipment.transmission.Transfer;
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

    private final EquipmentContext site;
    private final List<RoomLevels> levels;
    private final List<Double> enclosureFactors;
    private final double[] used;
    private final IdentityHashMap<Emitter, Double> allowed = new IdentityHashMap<>();

    /** The enclosure factors are what each room's own walls and floors multiply the uncertainty by. */
    Allowances(EquipmentContext site, List<Emitter> emitters, List<RoomLevels> levels, List<Double> enclosureFactors) {
        this.site = site;
        this.levels = levels;
        this.enclosureFactors = enclosureFactors;
        this.used = new double[levels.size()];
        IdentityHashMap<Emitter, Double> scales = new IdentityHashMap<>();
        for (int room = 0; room < used.length; room++) {
            if (site.limits().get(room).isPresent()) {
                limitKnown(room, scales);
            }
        }
        scales.forEach((emitter, scale) ->
                allowed.put(emitter, emitter.installedPower().totalDbA() + Decibels.ofRatio(scale)));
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
        RoomLevels.Total total = here.governing();
        used[room] = enclosureFactors.get(room) * total.highest() / here.limit(total);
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
        double[] load = new double[used.length];
        for (FixingPoint spot : emitter.spots()) {
            if (spot.supports().isEmpty()) {
                continue;
            }
            int plate = spot.support(null).plate();
            Transfer transfer = site.propagation().from(plate);
            boolean guessed =
                    site.plates().read(site.structure().plates().get(plate)).assumed();
            double uncertainty = Decibels.toRatio(
                    Emitter.supportUncertaintyDb(site.fabric().panels().get(plate), site)
                            + (guessed ? Emitter.GUESSED_LAYERS_DB : 0));
            for (int room = 0; room < load.length; room++) {
                double worst = 0;
                for (int band = 0; band < Bands.COUNT; band++) {
                    worst = Math.max(
                            worst, transfer.share(room, band) * levels.get(room).pressurePerPower(band));
                }
                load[room] += transfer.reaches(room) ? worst * uncertainty : 0;
            }
        }
        for (int room = 0; room < load.length; room++) {
            boolean limited = site.limits().get(room).isPresent() && site.counts(emitter, room);
            load[room] *= limited
                    ? emitter.uncertaintyByDistance(room) * partOfLimit(emitter, room) / headroom(used[room])
                    : 0;
        }
        return load;
    }

    /** For each unit of a source's level while it runs. */
    private double partOfLimit(Emitter emitter, int room) {
        boolean continuous = emitter.source().data().continuous();
        return enclosureFactors.get(room) * levels.get(room).factor(emitter, continuous) / limit(room, continuous);
    }

    private double limit(int room, boolean continuous) {
        return Decibels.toRatio(
                site.limits().get(room).orElseThrow().threshold(continuous).strictestDbA());
    }

    private static double headroom(double usedPart) {
        return Math.max(1 - usedPart, LEAST_HEADROOM);
    }
}
