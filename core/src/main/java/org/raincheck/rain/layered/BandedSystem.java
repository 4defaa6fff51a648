package org.raincheck.rain.layered;

import java.util.Arrays;
import org.raincheck.plate.Complex;

/** Complex linear equations in which each unknown meets only its neighbours. Reused, to spare the inner loop. */
final class BandedSystem {
    /** The two faces of a layer span at most this many further unknowns. */
    private static final int REACH = 7;

    private final int size;
    private final double[] re;
    private final double[] im;
    private final double[] solutionRe;
    private final double[] solutionIm;

    BandedSystem(int size) {
        this.size = size;
        this.re = new double[size * size];
        this.im = new double[size * size];
        this.solutionRe = new double[size];
        this.solutionIm = new double[size];
    }

    void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    void add(int row, int column, double real, double imaginary) {
        re[row * size + column] += real;
        im[row * size + column] += imaginary;
    }

    /** For a load of 1 on one unknown. Damping keeps every pivot away from zero, so rows need no swapping. */
    void solve(int loaded) {
        Arrays.fill(solutionRe, 0);
        Arrays.fill(solutionIm, 0);
        solutionRe[loaded] = 1;
        for (int pivot = size - 1; pivot >= 0; pivot--) {
            eliminate(pivot);
        }
        for (int row = 1; row < size; row++) {
            for (int column = Math.max(0, row - REACH); column < row; column++) {
                int at = row * size + column;
                solutionRe[row] -= re[at] * solutionRe[column] - im[at] * solutionIm[column];
                solutionIm[row] -= re[at] * solutionIm[column] + im[at] * solutionRe[column];
            }
        }
    }

    Complex solution(int unknown) {
        return new Complex(solutionRe[unknown], solutionIm[unknown]);
    }

    private void eliminate(int pivot) {
        int first = Math.max(0, pivot - REACH);
        int own = pivot * size;
        double norm = re[own + pivot] * re[own + pivot] + im[own + pivot] * im[own + pivot];
        // Rounding can cancel the inertia of a sliding foil, which drives nothing else; it is then held still.
        double scale = norm == 0 ? 0 : 1 / norm;
        double inverseRe = re[own + pivot] * scale;
        double inverseIm = -im[own + pivot] * scale;
        for (int at = own + first; at < own + pivot; at++) {
            double before = re[at];
            re[at] = before * inverseRe - im[at] * inverseIm;
            im[at] = before * inverseIm + im[at] * inverseRe;
        }
        double loadRe = solutionRe[pivot] * inverseRe - solutionIm[pivot] * inverseIm;
        double loadIm = solutionRe[pivot] * inverseIm + solutionIm[pivot] * inverseRe;
        solutionRe[pivot] = loadRe;
        solutionIm[pivot] = loadIm;
        for (int row = first; row < pivot; row++) {
            double factorRe = re[row * size + pivot];
            double factorIm = im[row * size + pivot];
            if (factorRe == 0 && factorIm == 0) {
                continue;
            }
            for (int column = first; column < pivot; column++) {
                re[row * size + column] -= factorRe * re[own + column] - factorIm * im[own + column];
                im[row * size + column] -= factorRe * im[own + column] + factorIm * re[own + column];
            }
            solutionRe[row] -= factorRe * loadRe - factorIm * loadIm;
            solutionIm[row] -= factorRe * loadIm + factorIm * loadRe;
        }
    }
}
