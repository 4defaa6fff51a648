package org.raincheck.ventilation;

import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.assessment.Rating;
import org.raincheck.criteria.Threshold;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Octaves;

/**
 * The part of a room's limit that its ventilation may take.
 *
 * @param perPressure the load for each unit of squared pressure in an octave
 * @param curve whether each octave is judged by itself, rather than their sum
 */
record Allowance(Octaves perPressure, boolean curve) {
    /** Leaves room for the rounding of levels and uncertainties. */
    private static final double FULL = Decibels.toRatio(-0.3);
    /** Machines that take more of a limit than this have to give way too. */
    private static final double MOST_FOR_MACHINES = 0.5;

    static Allowance of(Threshold limit, Rating machines) {
        double share = FULL * (1 - Math.min(MOST_FOR_MACHINES, Decibels.toRatio(-machines.spareDb()) / FULL));
        if (limit instanceof Threshold.Curve curve) {
            List<Double> db = curve.octavesDb();
            return new Allowance(
                    Octaves.ofRatios(octave -> octave < db.size() ? Decibels.toRatio(-db.get(octave)) / share : 0),
                    true);
        }
        return new Allowance(Octaves.A_WEIGHTING.times(Decibels.toRatio(-limit.strictestDbA()) / share), false);
    }

    Allowance lessDb(double db) {
        return new Allowance(perPressure.times(Decibels.toRatio(db)), curve);
    }

    /** 1 where a pressure fills it. */
    double load(Octaves pressure) {
        Octaves loads = pressure.times(perPressure);
        return curve
                ? IntStream.range(0, Octaves.COUNT)
                        .mapToDouble(loads::ratio)
                        .max()
                        .orElseThrow()
                : loads.sum();
    }

    double load(int octave, double pressure) {
        return perPressure.ratio(octave) * pressure;
    }

    /** Whether less sound in this octave would help a pressure that overfills it. */
    boolean counts(Octaves pressure, int octave) {
        return !curve || load(octave, pressure.ratio(octave)) > 1;
    }
}
