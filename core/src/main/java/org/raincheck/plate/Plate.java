package org.raincheck.plate;

/** A thin isotropic plate. */
public record Plate(double massKgM2, double bendingStiffnessNm) {
    public static Plate of(double densityKgM3, double youngsModulusPa, double poissonRatio, double thicknessM) {
        double cube = thicknessM * thicknessM * thicknessM;
        return new Plate(densityKgM3 * thicknessM, youngsModulusPa * cube / (12 * (1 - poissonRatio * poissonRatio)));
    }

    /** Where bending waves are as fast as sound in air. */
    public double criticalHz() {
        return Air.SOUND_SPEED_M_S * Air.SOUND_SPEED_M_S / (2 * Math.PI) * Math.sqrt(massKgM2 / bendingStiffnessNm);
    }

    /** Driving-point mobility of the infinite plate, in m/(N s) (Guigou-Carter et al., Eq. 9). */
    public double mobility() {
        return 1 / (8 * Math.sqrt(bendingStiffnessNm * massKgM2));
    }

    public double bendingSpeedMS(double hz) {
        return Math.sqrt(2 * Math.PI * hz * Math.sqrt(bendingStiffnessNm / massKgM2));
    }

    /** The lowest mode on simple supports. */
    public double fundamentalHz(PanelSize size) {
        double inverseSquares = 1 / (size.lengthM() * size.lengthM()) + 1 / (size.widthM() * size.widthM());
        return Math.PI / 2 * Math.sqrt(bendingStiffnessNm / massKgM2) * inverseSquares;
    }

    /**
     * Power that the near field of a point force radiates to one side, in W/N². This is ρ0/(2π c0 m²), lessened for a
     * foil that is light enough to feel the air on both sides.
     */
    public double nearFieldPower(double hz) {
        double massToAir = Math.PI * hz * massKgM2 / Air.IMPEDANCE_PA_S_M;
        double loading = massToAir < 1e-3 ? massToAir * massToAir / 3 : 1 - Math.atan(massToAir) / massToAir;
        return loading * Air.DENSITY_KG_M3 / (2 * Math.PI * Air.SOUND_SPEED_M_S * massKgM2 * massKgM2);
    }
}
