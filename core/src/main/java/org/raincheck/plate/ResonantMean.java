package org.raincheck.plate;

/**
 * Means of a response between two samples, taking its inverse to be linear there. That is exact across a resonance,
 * however sharp, so few samples are needed.
 */
public final class ResonantMean {
    private ResonantMean() {}

    /** The mean of the squared modulus. */
    public static double meanSquare(Complex from, Complex to) {
        double dot = from.re() * to.re() + from.im() * to.im();
        double cross = Math.abs(from.re() * to.im() - from.im() * to.re());
        if (cross <= 1e-9 * Math.abs(dot)) {
            return Math.abs(dot);
        }
        return (dot * dot + cross * cross) / cross * Math.atan2(cross, dot);
    }

    /** The mean of the real part of a driving-point mobility. */
    public static double meanReal(Complex from, Complex to) {
        Complex step = from.minus(to);
        if (step.absSquared() <= 1e-12 * from.absSquared()) {
            return Math.max(0, from.re());
        }
        Complex ratio = from.over(to);
        Complex logarithm = new Complex(Math.log(ratio.absSquared()) / 2, Math.atan2(ratio.im(), ratio.re()));
        return Math.max(0, from.times(to).times(logarithm).over(step).re());
    }
}
