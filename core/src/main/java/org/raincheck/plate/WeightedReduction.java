package org.raincheck.plate;

import java.util.Arrays;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** The weighted sound reduction index Rw of ISO 717-1. */
public final class WeightedReduction {
    private static final int FIRST_BAND = Bands.indexOf(100);

    /** The reference curve from 100 Hz to 3150 Hz, less its value at 500 Hz. */
    private static final int[] CURVE_DB = {-19, -16, -13, -10, -7, -4, -1, 0, 1, 2, 3, 4, 4, 4, 4, 4};

    private static final double MOST_SHORTFALL_DB = 32;
    private static final double ROUNDING_DB = 1e-6;

    private WeightedReduction() {}

    /** In whole decibels, as the standard gives it. */
    public static int db(Spectrum reduction) {
        return (int) Math.floor(exactDb(reduction) + ROUNDING_DB);
    }

    /** Where the curve lies when the shortfalls below it sum to exactly the most that is allowed. */
    public static double exactDb(Spectrum reduction) {
        double[] touchesAt = new double[CURVE_DB.length];
        Arrays.setAll(touchesAt, index -> reduction.db(FIRST_BAND + index) - CURVE_DB[index]);
        Arrays.sort(touchesAt);
        double sum = MOST_SHORTFALL_DB;
        double position = Double.POSITIVE_INFINITY;
        for (int below = 0; below < touchesAt.length && touchesAt[below] < position; below++) {
            sum += touchesAt[below];
            position = sum / (below + 1);
        }
        return position;
    }
}
