package org.raincheck.rain;

import java.util.function.DoubleUnaryOperator;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.spectrum.Decibels;

/**
 * How much quieter a slope may be counted on to make a roof. Yu and Hopkins report up to about 9 dB from 0° to 60°, which
 * is the cosine cubed, and warn that wind then decides. The drop models give more at high frequencies.
 */
final class SlopeCredit {
    private SlopeCredit() {}

    /** What a predicted fall, from one slope to a steeper one, has beyond the supported fall. */
    static double excessDb(double fallDb, double fromDeg, double toDeg) {
        boolean applies = toDeg > fromDeg && toDeg < RainForce.WALL_DEG && Double.isFinite(fallDb);
        return applies ? Math.max(0, fallDb - supportedDb(toDeg) + supportedDb(fromDeg)) : 0;
    }

    /**
     * The same for a level in any wind. A wind drops and veers, so what a roof gains by lying in its lee is all excess.
     *
     * @param inStillAirDbA the level by the slope
     */
    static double excessDb(DoubleUnaryOperator inStillAirDbA, double levelDbA, double fromDeg, double toDeg) {
        if (toDeg >= RainForce.WALL_DEG || !Double.isFinite(levelDbA)) {
            return 0;
        }
        double unshelteredDbA = Math.max(levelDbA, inStillAirDbA.applyAsDouble(toDeg));
        return unshelteredDbA
                - levelDbA
                + excessDb(inStillAirDbA.applyAsDouble(fromDeg) - unshelteredDbA, fromDeg, toDeg);
    }

    private static double supportedDb(double slopeDeg) {
        return -3 * Decibels.ofRatio(Math.cos(Math.toRadians(Math.min(slopeDeg, RainForce.STEEPEST_MEASURED_DEG))));
    }
}
