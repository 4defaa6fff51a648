package org.raincheck.plate;

/**
 * A complex number for the inner loops of the layered and modal models. Commons Math's checks every step for NaN and
 * infinity, and is the slower for it: {@code ComplexBenchmark} compares them, and docs/benchmarks.md has the times.
 */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    /** A modulus with its loss, for time as exp(jωt). */
    public static Complex damped(double value, double lossFactor) {
        return new Complex(value, value * lossFactor);
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex plus(double real) {
        return new Complex(re + real, im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** Times j and a factor. */
    public Complex turned(double factor) {
        return new Complex(-im * factor, re * factor);
    }

    public Complex over(Complex other) {
        double scale = 1 / other.absSquared();
        return new Complex((re * other.re + im * other.im) * scale, (im * other.re - re * other.im) * scale);
    }

    public Complex inverse() {
        return ONE.over(this);
    }

    public double absSquared() {
        return re * re + im * im;
    }

    /** The root whose real part is not negative. */
    public Complex sqrt() {
        double larger = Math.sqrt((Math.sqrt(absSquared()) + Math.abs(re)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    /** For a real part that is not negative. It cannot overflow, and keeps its precision near zero. */
    public Complex tanh() {
        if (absSquared() < 1e-3) {
            Complex square = times(this);
            Complex series = square.times(62.0 / 2835).plus(-17.0 / 315).times(square);
            return series.plus(2.0 / 15)
                    .times(square)
                    .plus(-1.0 / 3)
                    .times(square)
                    .plus(1)
                    .times(this);
        }
        double decay = Math.exp(-2 * re);
        double scale = 1 / (1 + decay * (decay + 2 * Math.cos(2 * im)));
        return new Complex((1 - decay * decay) * scale, 2 * decay * Math.sin(2 * im) * scale);
    }
}
