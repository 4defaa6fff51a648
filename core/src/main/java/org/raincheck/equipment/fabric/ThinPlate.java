package org.raincheck.equipment.fabric;

import org.raincheck.construction.Material;
import org.raincheck.plate.Plate;

/** A thin homogeneous plate. */
public record ThinPlate(
        double massKgM2,
        double bendingStiffnessNm,
        double thicknessM,
        double longitudinalSpeedMS,
        double poissonRatio,
        double lossFactor) {

    /** A solid plate, by the speed of its longitudinal waves. */
    public static ThinPlate solid(
            double densityKgM3, double speedMS, double thicknessM, double poisson, double lossFactor) {
        double massKgM2 = densityKgM3 * thicknessM;
        double stiffnessNm = massKgM2 * Math.pow(speedMS * thicknessM, 2) / 12;
        return new ThinPlate(massKgM2, stiffnessNm, thicknessM, speedMS, poisson, lossFactor);
    }

    public static ThinPlate of(Material material, double thicknessM) {
        double poisson = material.poissonRatio();
        double speedMS = Math.sqrt(material.youngsModulusPa() / (material.densityKgM3() * (1 - poisson * poisson)));
        return solid(material.densityKgM3(), speedMS, thicknessM, poisson, material.lossFactor());
    }

    /** With another leaf laid against it. The two bend each on its own, and the heavier gives the wave speed. */
    ThinPlate plus(ThinPlate other) {
        ThinPlate main = massKgM2 >= other.massKgM2 ? this : other;
        return new ThinPlate(
                massKgM2 + other.massKgM2,
                bendingStiffnessNm + other.bendingStiffnessNm,
                thicknessM + other.thicknessM,
                main.longitudinalSpeedMS,
                main.poissonRatio,
                main.lossFactor);
    }

    /** The point mobility of an infinite plate, in m/(N s): Villot and Jean, Eq. 5; EN 12354-5, F.4. */
    public double mobility() {
        return new Plate(massKgM2, bendingStiffnessNm).mobility();
    }

    /** With the speed of sound of ISO 12354-1. */
    public double criticalHz() {
        return Math.pow(IsoPlate.SOUND_SPEED_MS, 2) / (2 * Math.PI) * Math.sqrt(massKgM2 / bendingStiffnessNm);
    }

    public double shearSpeedMS() {
        return longitudinalSpeedMS * Math.sqrt((1 - poissonRatio) / 2);
    }
}
