package org.raincheck.rain.layered;

import java.util.List;
import org.raincheck.plate.Complex;

/**
 * The waves that a layer carries at one frequency: one in a fluid, two in a solid, three in a Biot material.
 *
 * @param shearModulus of the solid or the frame
 */
record Medium(List<Compression> compressions, Complex shearModulus, Shear shear, boolean hasFrame, boolean hasFluid) {
    /**
     * A compressional wave whose displacement potential is 1.
     *
     * @param frameStress the modulus of the frame times the squared wavenumber
     * @param pressure in the fluid or the pores
     * @param flow volume displacement of frame and fluid together, over that of the frame
     */
    record Compression(Complex wavenumberSquared, Complex frameStress, Complex pressure, Complex flow) {}

    record Shear(Complex wavenumberSquared, Complex flow) {}

    static Medium fluid(double densityKgM3, Complex bulkModulus, double omega) {
        Complex inertia = new Complex(densityKgM3 * omega * omega, 0);
        return new Medium(
                List.of(new Compression(inertia.over(bulkModulus), Complex.ZERO, inertia, Complex.ONE)),
                Complex.ZERO,
                new Shear(Complex.ZERO, Complex.ZERO),
                false,
                true);
    }

    static Medium solid(double densityKgM3, Complex youngsModulus, double poissonRatio, double omega) {
        Complex inertia = new Complex(densityKgM3 * omega * omega, 0);
        Complex shearModulus = shearModulus(youngsModulus, poissonRatio);
        Complex wavenumberSquared = inertia.over(constrainedModulus(youngsModulus, poissonRatio));
        return new Medium(
                List.of(new Compression(wavenumberSquared, inertia, Complex.ZERO, Complex.ONE)),
                shearModulus,
                new Shear(inertia.over(shearModulus), Complex.ONE),
                true,
                false);
    }

    static Complex shearModulus(Complex youngsModulus, double poissonRatio) {
        return youngsModulus.times(0.5 / (1 + poissonRatio));
    }

    static Complex constrainedModulus(Complex youngsModulus, double poissonRatio) {
        return youngsModulus.times((1 - poissonRatio) / ((1 + poissonRatio) * (1 - 2 * poissonRatio)));
    }

    /** Also the unknowns on each face: the frame's sliding and deflection if there is one, then the fluid's flow. */
    int waveCount() {
        return compressions.size() + (hasFrame ? 1 : 0);
    }
}
