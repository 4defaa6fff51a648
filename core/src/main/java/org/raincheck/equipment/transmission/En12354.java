package org.raincheck.equipment.transmission;

import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.spectrum.Decibels;

/** The formulas of one structure-borne path: EN 12354-5:2009, with ISO 12354-1:2017. Ratios, not decibels. */
public final class En12354 {
    private En12354() {}

    /**
     * The part of the installed power that a path radiates into the room: Formula 18a without its last term.
     *
     * @param transmission of the path, for a reference area of 10 m²
     * @param adjustment Dsa as a ratio
     */
    public static double radiatedShare(double transmission, double adjustment, double supportAreaM2) {
        return transmission / adjustment * PowerBalance.REFERENCE_AREA_M2 / supportAreaM2;
    }

    /** The direction-averaged ratio of squared velocities across a junction: ISO 12354-1, Formula 10. */
    public static double velocityRatio(
            double junctionRatio, double lengthM, double absorptionLengthM, double otherAbsorptionLengthM) {
        return Math.min(1, junctionRatio * lengthM / Math.sqrt(absorptionLengthM * otherAbsorptionLengthM));
    }

    /** Of a flanking path, from each element's transmission times its area: ISO 12354-1, Formula 15. */
    public static double flankingTransmission(
            double openAreaM2, double otherOpenAreaM2, double velocityRatio, double referenceAreaM2) {
        return Math.sqrt(openAreaM2 * otherOpenAreaM2) * velocityRatio / referenceAreaM2;
    }

    /** What one path out of an edge adds to that edge's absorption coefficient: ISO 12354-1, C.4. */
    public static double edgeAbsorption(double otherCriticalHz, double indexDb) {
        return Math.sqrt(otherCriticalHz / 1000) * Decibels.toRatio(-indexDb);
    }

    /** The index of a path across several junctions, from the sum of theirs: F.1. */
    static double combinedIndexDb(double sumDb, int junctions) {
        return Math.max(-5, sumDb - (junctions == 2 ? 4 : 6));
    }
}
