package org.raincheck.equipment.fabric;

/**
 * A rectangular plate after ISO 12354-1:2017, Annexes B and C. Frequencies are nominal, as in the standard's examples.
 *
 * @param materialImpedance density times longitudinal speed, in kg/(m² s)
 */
public record IsoPlate(double longM, double shortM, double massKgM2, double criticalHz, double materialImpedance) {
    public static final double SOUND_SPEED_MS = 340;

    private static final double AIR_IMPEDANCE = 1.29 * SOUND_SPEED_MS;
    private static final double HIGHEST_EFFICIENCY = 2;
    private static final double HALF_BAND = Math.pow(2, 1.0 / 6);

    public static IsoPlate of(ThinPlate leaf, double sideM, double otherSideM) {
        return new IsoPlate(
                Math.max(sideM, otherSideM),
                Math.min(sideM, otherSideM),
                leaf.massKgM2(),
                leaf.criticalHz(),
                leaf.massKgM2() / leaf.thicknessM() * leaf.longitudinalSpeedMS());
    }

    /** Of free bending waves: B.4 to B.6. */
    public double radiationEfficiency(double hz) {
        double aboveCritical = hz > criticalHz ? 1 / Math.sqrt(1 - criticalHz / hz) : Double.POSITIVE_INFINITY;
        double piston = 4 * longM * shortM * square(hz / SOUND_SPEED_MS);
        double firstModeHz = square(SOUND_SPEED_MS) / (4 * criticalHz) * (1 / square(longM) + 1 / square(shortM));
        double efficiency;
        if (firstModeHz > criticalHz / 2) {
            double nearCritical = Math.sqrt(2 * Math.PI * hz * (longM + shortM) / (16 * SOUND_SPEED_MS));
            efficiency = Math.min(nearCritical, hz < criticalHz ? piston : aboveCritical);
        } else if (hz >= criticalHz) {
            efficiency = aboveCritical;
        } else {
            efficiency = hz < firstModeHz ? Math.min(piston, edgesAndCorners(hz)) : edgesAndCorners(hz);
        }
        return Math.min(efficiency, HIGHEST_EFFICIENCY);
    }

    /** Of waves that airborne sound forces: B.3. */
    public double forcedRadiationEfficiency(double hz) {
        double wavenumber = 2 * Math.PI * hz / SOUND_SPEED_MS;
        double aspect = shortM / longM;
        double shape = -0.964
                - (0.5 + aspect / Math.PI) * Math.log(aspect)
                + 5 * aspect / (2 * Math.PI)
                - 1 / (4 * Math.PI * longM * shortM * square(wavenumber));
        double efficiency = 0.5 * (Math.log(wavenumber * Math.sqrt(longM * shortM)) - shape);
        return Math.max(0, Math.min(efficiency, HIGHEST_EFFICIENCY));
    }

    /** The mass-controlled part of B.2, which ends at the band that holds the critical frequency. */
    public double forcedTransmission(double hz) {
        return hz * HALF_BAND >= criticalHz
                ? 0
                : massLaw(hz) * 2 * forcedRadiationEfficiency(hz) / square(1 - square(hz / criticalHz));
    }

    /** The resonant part of B.2, with the high-frequency plateau of B.10. */
    public double resonantTransmission(double hz, double efficiency, double lossFactor) {
        boolean atCritical = hz * HALF_BAND >= criticalHz && hz / HALF_BAND < criticalHz;
        double resonant = massLaw(hz) * Math.PI * square(efficiency) / (2 * lossFactor);
        double plateau = square(4 * AIR_IMPEDANCE / (1.1 * materialImpedance)) * 0.02 / lossFactor;
        return Math.max(atCritical ? resonant : resonant * criticalHz / hz, plateau);
    }

    /** The total loss factor in a building, C.1, from the sum over its edges of length times absorption. */
    public double lossFactor(double hz, double internal, double efficiency, double absorbingEdgeM) {
        return internal
                + 2 * AIR_IMPEDANCE * efficiency / (2 * Math.PI * hz * massKgM2)
                + SOUND_SPEED_MS * absorbingEdgeM / (square(Math.PI) * longM * shortM * Math.sqrt(hz * criticalHz));
    }

    /** The equivalent absorption length, Formula 11. */
    public double absorptionLengthM(double hz, double lossFactor) {
        return square(Math.PI) * longM * shortM * Math.sqrt(1000 * hz) * lossFactor / SOUND_SPEED_MS;
    }

    private double edgesAndCorners(double hz) {
        double ratio = Math.sqrt(hz / criticalHz);
        double rest = 1 - square(ratio);
        double areaM2 = longM * shortM;
        double edges = (rest * Math.log((1 + ratio) / (1 - ratio)) + 2 * ratio)
                / (4 * square(Math.PI) * rest * Math.sqrt(rest));
        double corners = hz > criticalHz / 2
                ? 0
                : 8
                        * square(SOUND_SPEED_MS / criticalHz)
                        * (1 - 2 * square(ratio))
                        / (square(square(Math.PI)) * areaM2 * ratio * Math.sqrt(rest));
        return 2 * (longM + shortM) / areaM2 * SOUND_SPEED_MS / criticalHz * edges + corners;
    }

    private double massLaw(double hz) {
        return square(AIR_IMPEDANCE / (Math.PI * hz * massKgM2));
    }

    private static double square(double value) {
        return value * value;
    }
}
