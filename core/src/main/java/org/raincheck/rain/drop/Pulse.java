package org.raincheck.rain.drop;

/** The force of one drop on a rigid surface. */
@FunctionalInterface
public interface Pulse {
    double WATER_KG_M3 = 1000;

    /** The squared modulus of the force's Fourier transform, in N² s². At 0 Hz, that is the impulse squared. */
    double energyAt(double hz);
}
