package org.raincheck.ventilation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.building.Point;
import org.raincheck.construction.Basis;
import org.raincheck.criteria.Descriptor;
import org.raincheck.equipment.fabric.FabricBuilder;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Octaves;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.ventilation.element.Radiation;
import org.raincheck.ventilation.element.Readings;

/** The ventilation noise at a room's loudest seat, by VDI 2081-1:2001 Eq. 36. Pressures are squared, in the criteria's descriptor. */
final class RoomSound {
    private static final double EAR_M = 1.2;
    /** Nobody sits nearer a terminal than this. */
    private static final double NEAREST_M = 1;
    /** For a terminal without a place: a ceiling's height above a seated ear. */
    private static final double USUAL_M = 1.5;
    /** Of an opening in a wall or a ceiling. */
    private static final double DIRECTIVITY = 2;

    /** A wider range than this is more than the method's own doubt. */
    private static final double FIRM_DB = 3;

    private static final Readings THRESHOLD =
            Readings.of(PowerEstimate.usualFan().withDbA(0));

    final List<Emission> emissions;

    private final DuctSite site;
    private final int room;
    private final Octaves reverberant;
    private final Octaves descriptor;
    /** Below which terminal the seat is; null in a room without one. */
    private final @Nullable Emission seat;

    private final Readings pressure;
    private final Prediction prediction;

    RoomSound(DuctSite site, int room, RoomAcoustics acoustics, List<Emission> emissions) {
        this.site = site;
        this.room = room;
        this.emissions = emissions;

        Octaves absorptionM2 = Octaves.meanOf(FabricBuilder.absorptionM2(acoustics));
        this.reverberant = Octaves.ofRatios(octave -> PowerBalance.pressurePerPower(absorptionM2.ratio(octave)));
        Descriptor quantity = site.limits.scheme().descriptor();
        this.descriptor = quantity == Descriptor.EQUIVALENT
                ? Octaves.ALL
                : Octaves.meanOf(Spectrum.ofRatios(band -> quantity.roomFactor(
                        absorptionM2.ratio(band / 3),
                        acoustics.reverberationTimesS().get(band))));
        this.seat = loudestSeat();
        this.pressure = pressure(unused -> true);
        this.prediction = predicted();
    }

    /** What turns an emission's power into its pressure at the seat. */
    Octaves gain(Emission emission) {
        return reverberant.plus(Octaves.ALL.times(direct(emission, seat))).times(descriptor);
    }

    Readings pressure(Predicate<Emission> counted) {
        Readings diffuse = Readings.SILENCE;
        Readings direct = Readings.SILENCE;
        for (Emission emission : emissions) {
            if (counted.test(emission)) {
                diffuse = diffuse.plus(emission.power());
                direct = emission.way() == Emission.Way.WALL
                        ? direct
                        : direct.plus(emission.power().times(direct(emission, seat)));
            }
        }
        return diffuse.times(reverberant).plus(direct).times(descriptor);
    }

    /** Below the threshold of hearing, a passing duct is said not to reach the room. */
    boolean isHeard() {
        return seat != null || pressure.highest().aWeighted() >= 1;
    }

    Prediction prediction() {
        return prediction;
    }

    private Prediction predicted() {
        GuessedSpectra guessed = new GuessedSpectra();
        for (Emission emission : emissions) {
            Hiss hiss = emission.hiss();
            if (hiss != null) {
                Octaves gain = gain(emission);
                guessed.add(
                        hiss,
                        emission.power().quietest().times(gain),
                        emission.power().loudest().times(gain));
            }
        }

        // A room that only a loose end may reach is given the threshold of hearing, as a level must be a number.
        Readings heard =
                pressure.likeliest().aWeighted() >= 1 && pressure.quietest().aWeighted() >= 1
                        ? pressure
                        : pressure.plus(THRESHOLD);
        return new Prediction(
                guessed.quietest(heard.quietest()),
                level(heard.likeliest()),
                guessed.loudest(heard.loudest()),
                level(heard.highest()),
                heard.loudest().dbA() - heard.quietest().dbA() > FIRM_DB ? Basis.ASSUMED : Basis.MODELLED);
    }

    /** The likeliest level for an absorption area of 10 m². */
    double normalizedDbA() {
        return pressure.likeliest()
                .combined(descriptor.times(reverberant), (level, gain) -> level / gain)
                .times(PowerBalance.pressurePerPower(PowerBalance.REFERENCE_AREA_M2))
                .dbA();
    }

    /** From an outlet to the seat. */
    double distanceM(Emission emission) {
        return seat == null ? USUAL_M : distanceM(emission, seat);
    }

    private static SoundLevel level(Octaves pressure) {
        return new SoundLevel(pressure.inThirds(), pressure.dbA());
    }

    private @Nullable Emission loudestSeat() {
        Map<Integer, Emission> outlets = new LinkedHashMap<>();
        Map<Integer, Double> powers = new HashMap<>();
        for (Emission emission : emissions) {
            if (emission.way() != Emission.Way.WALL) {
                outlets.putIfAbsent(emission.node().index, emission);
                powers.merge(emission.node().index, emission.power().highest().aWeighted(), Double::sum);
            }
        }
        Emission loudest = null;
        double most = -1;
        for (Emission below : outlets.values()) {
            double sum = outlets.values().stream()
                    .mapToDouble(outlet -> powers.getOrDefault(outlet.node().index, 0.0) * direct(outlet, below))
                    .sum();
            if (sum > most) {
                most = sum;
                loudest = below;
            }
        }
        return loudest;
    }

    /** A duct's wall is too long a source for its direct sound to count. */
    private double direct(Emission emission, @Nullable Emission below) {
        return below == null || emission.way() == Emission.Way.WALL
                ? 0
                : Radiation.direct(DIRECTIVITY, distanceM(emission, below));
    }

    private double distanceM(Emission emission, Emission below) {
        Point from = emission.place().at();
        Point over = below.place().at();
        Double statedM = emission.node().data.distanceM;
        if (emission.node().index == below.node().index && (statedM != null || from == null)) {
            return statedM == null ? USUAL_M : statedM;
        }
        if (from == null || over == null) {
            return Math.max(2 * USUAL_M, statedM == null ? 0 : statedM);
        }
        Point ear = new Point(over.xM(), over.yM(), site.locator.floorM(room) + EAR_M);
        return Math.max(statedM == null ? NEAREST_M : statedM, from.distanceM(ear));
    }
}
