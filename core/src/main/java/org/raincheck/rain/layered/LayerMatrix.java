package org.raincheck.rain.layered;

import org.raincheck.plate.Complex;

/**
 * A layer's transfer matrix, rearranged to give the stresses on both faces from their displacements. The plain matrix
 * overflows for thick layers and short waves; this form holds hyperbolic tangents alone.
 *
 * <p>Motion is split into parts that are even and odd about the mid-plane, each a small square problem.
 */
final class LayerMatrix {
    private static final int MOST_WAVES = 3;

    // For each parity and wave: the displacements of the lower face, then its stresses.
    private final double[][][] re = new double[2][MOST_WAVES][2 * MOST_WAVES];
    private final double[][][] im = new double[2][MOST_WAVES][2 * MOST_WAVES];
    private int size;

    /** Adds the layer to a system, in which the unknowns of its faces have these numbers. */
    void addTo(BandedSystem system, int[] top, int[] bottom, Medium medium, double thicknessM, double k) {
        size = medium.waveCount();
        fill(medium, thicknessM / 2, k);
        reduce(re[0], im[0]);
        reduce(re[1], im[1]);
        for (int column = 0; column < size; column++) {
            // Mirrored in the mid-plane, sliding keeps its sign and the other motions change theirs.
            double columnSign = medium.hasFrame() && column == 0 ? 1 : -1;
            for (int row = 0; row < size; row++) {
                double rowSign = medium.hasFrame() && row == 0 ? 1 : -1;
                double sameRe = (re[0][column][size + row] + re[1][column][size + row]) / 2;
                double sameIm = (im[0][column][size + row] + im[1][column][size + row]) / 2;
                double acrossRe = (re[0][column][size + row] - re[1][column][size + row]) / 2;
                double acrossIm = (im[0][column][size + row] - im[1][column][size + row]) / 2;
                system.add(bottom[row], bottom[column], sameRe, sameIm);
                system.add(bottom[row], top[column], columnSign * acrossRe, columnSign * acrossIm);
                system.add(top[row], bottom[column], rowSign * acrossRe, rowSign * acrossIm);
                system.add(top[row], top[column], rowSign * columnSign * sameRe, rowSign * columnSign * sameIm);
            }
        }
    }

    private void fill(Medium medium, double halfM, double k) {
        int wave = 0;
        for (Medium.Compression compression : medium.compressions()) {
            Complex decay = decay(compression.wavenumberSquared(), k);
            Complex tanh = decay.times(halfM).tanh();
            putCompression(0, wave, medium, compression, Complex.ONE, decay.times(tanh), k);
            putCompression(1, wave, medium, compression, tanh.over(decay), Complex.ONE, k);
            wave++;
        }
        if (medium.hasFrame()) {
            Complex decay = decay(medium.shear().wavenumberSquared(), k);
            Complex tanh = decay.times(halfM).tanh();
            putShear(0, wave, medium, tanh.over(decay), Complex.ONE, k);
            putShear(1, wave, medium, Complex.ONE, decay.times(tanh), k);
        }
    }

    /** Across the layer, of a wave whose wavenumber along it is k. */
    private static Complex decay(Complex wavenumberSquared, double k) {
        return new Complex(k * k - wavenumberSquared.re(), -wavenumberSquared.im()).sqrt();
    }

    /** From the value and the slope of the wave's potential at the lower face. */
    private void putCompression(
            int parity,
            int wave,
            Medium medium,
            Medium.Compression compression,
            Complex value,
            Complex slope,
            double k) {
        if (medium.hasFrame()) {
            Complex normal = medium.shearModulus().times(2 * k * k).minus(compression.frameStress());
            put(parity, wave, 0, value, -k);
            put(parity, wave, 1, slope, 1);
            put(parity, wave, size, medium.shearModulus().times(slope), -2 * k);
            put(parity, wave, size + 1, normal.times(value), 1);
        }
        if (medium.hasFluid()) {
            put(parity, wave, size - 1, compression.flow().times(slope), 1);
            put(parity, wave, 2 * size - 1, compression.pressure().times(value), -1);
        }
    }

    private void putShear(int parity, int wave, Medium medium, Complex value, Complex slope, double k) {
        Complex tangential = medium.shear().wavenumberSquared().plus(-2 * k * k).times(medium.shearModulus());
        put(parity, wave, 0, slope, -1);
        put(parity, wave, 1, value, k);
        put(parity, wave, size, tangential.times(value), 1);
        put(parity, wave, size + 1, medium.shearModulus().times(slope), 2 * k);
        if (medium.hasFluid()) {
            put(parity, wave, 2, medium.shear().flow().times(value), k);
            put(parity, wave, 5, Complex.ZERO, 0);
        }
    }

    private void put(int parity, int wave, int entry, Complex value, double factor) {
        re[parity][wave][entry] = value.re() * factor;
        im[parity][wave][entry] = value.im() * factor;
    }

    /** Combines the waves until each moves one unknown by 1. Its stresses are then a column of the stiffness. */
    private void reduce(double[][] real, double[][] imaginary) {
        for (int pivot = 0; pivot < size; pivot++) {
            bringUpLargest(real, imaginary, pivot);
            double[] pivotRe = real[pivot];
            double[] pivotIm = imaginary[pivot];
            double scale = 1 / (pivotRe[pivot] * pivotRe[pivot] + pivotIm[pivot] * pivotIm[pivot]);
            double inverseRe = pivotRe[pivot] * scale;
            double inverseIm = -pivotIm[pivot] * scale;
            for (int entry = pivot + 1; entry < 2 * size; entry++) {
                double before = pivotRe[entry];
                pivotRe[entry] = before * inverseRe - pivotIm[entry] * inverseIm;
                pivotIm[entry] = before * inverseIm + pivotIm[entry] * inverseRe;
            }
            for (int wave = 0; wave < size; wave++) {
                double[] waveRe = real[wave];
                double[] waveIm = imaginary[wave];
                for (int entry = pivot + 1; wave != pivot && entry < 2 * size; entry++) {
                    waveRe[entry] -= waveRe[pivot] * pivotRe[entry] - waveIm[pivot] * pivotIm[entry];
                    waveIm[entry] -= waveRe[pivot] * pivotIm[entry] + waveIm[pivot] * pivotRe[entry];
                }
            }
        }
    }

    private void bringUpLargest(double[][] real, double[][] imaginary, int pivot) {
        for (int wave = pivot + 1; wave < size; wave++) {
            if (Math.abs(real[wave][pivot]) + Math.abs(imaginary[wave][pivot])
                    > Math.abs(real[pivot][pivot]) + Math.abs(imaginary[pivot][pivot])) {
                double[] held = real[wave];
                real[wave] = real[pivot];
                real[pivot] = held;
                held = imaginary[wave];
                imaginary[wave] = imaginary[pivot];
                imaginary[pivot] = held;
            }
        }
    }
}
