package org.raincheck.equipment.source;

import org.apache.commons.math3.complex.Complex;

/** The power through one contact: Bailhache and Villot, Eq. 1, with the mount of EN 12354-5, Formula 19e. */
public final class MobilityApproach {
    private MobilityApproach() {}

    /**
     * Watts for each (m/s)² of the source's mean-square free velocity. Mobilities are in m/(N s).
     *
     * @param mount zero for a rigid fixing
     */
    public static double powerPerFreeVelocity(Complex source, Complex receiver, Complex mount) {
        double sum = source.add(receiver).add(mount).abs();
        return receiver.getReal() / (sum * sum);
    }

    /** Watts for each N² of mean-square blocked force, which is the free velocity over the source's mobility. */
    public static double powerPerBlockedForce(Complex source, Complex receiver, Complex mount) {
        return source.abs() * source.abs() * powerPerFreeVelocity(source, receiver, mount);
    }
}
