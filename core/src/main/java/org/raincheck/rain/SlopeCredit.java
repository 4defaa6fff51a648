package org.raincheck.rain;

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

    private static double supportedDb(double slopeDeg) {
        return -3 * Decibels.ofRatio(Math.cos(Math.toRadians(Math.min(slopeDeg, RainForce.STEEPEST_MEASURED_DEG))));
    }
}
