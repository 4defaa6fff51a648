package org.raincheck.weather;

/** How fast drops fall. */
public final class FallSpeed {
    private static final double GRAVITY_M_S2 = 9.81;
    private static final double FRICTION_COEFFICIENT = 0.533;
    private static final double AIR_TO_WATER_DENSITY = 1.21e-3;

    private FallSpeed() {}

    /** Best's terminal speed (Guigou-Carter et al., Eq. 3). */
    public static double terminalMS(double diameterMm) {
        return 9.58 * (1 - Math.exp(-Math.pow(diameterMm / 1.77, 1.147)));
    }

    /** After a fall from rest (Yu and Hopkins, Eq. 5 and 6, rebuilt). */
    public static double fromHeightMS(double diameterMm, double heightM) {
        double dragPerM = 3 * FRICTION_COEFFICIENT * AIR_TO_WATER_DENSITY / (4 * diameterMm / 1000);
        return Math.sqrt(GRAVITY_M_S2 / dragPerM * -Math.expm1(-2 * dragPerM * heightM));
    }
}
