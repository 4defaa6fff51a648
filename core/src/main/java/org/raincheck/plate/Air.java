package org.raincheck.plate;

/** Air at 20 °C. */
public final class Air {
    public static final double DENSITY_KG_M3 = 1.21;
    public static final double SOUND_SPEED_M_S = 343;
    public static final double IMPEDANCE_PA_S_M = DENSITY_KG_M3 * SOUND_SPEED_M_S;
    public static final double BULK_MODULUS_PA = IMPEDANCE_PA_S_M * SOUND_SPEED_M_S;

    private Air() {}

    public static double wavenumber(double hz) {
        return 2 * Math.PI * hz / SOUND_SPEED_M_S;
    }
}
