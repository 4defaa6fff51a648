package org.raincheck.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.raincheck.plate.Complex;

/** The inner step of the layered model, tanh(γh)/γ with γ = √(k² − κ²), by our complex numbers and by Commons Math's. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:TieredStopAtLevel=1")
public class ComplexBenchmark {
    private static final int WAVENUMBERS = 1000;

    /** A thin skin and a thick core, in turn. */
    private static final double[] HALF_THICKNESSES_M = {0.00025, 0.04};

    public ComplexBenchmark() {}

    @Benchmark
    public double ours() {
        Complex free = new Complex(400, -16);
        double sum = 0;
        for (int step = 0; step < WAVENUMBERS; step++) {
            Complex decay = free.times(-1).plus(10.0 * step).sqrt();
            sum += decay.times(HALF_THICKNESSES_M[step % 2]).tanh().over(decay).re();
        }
        return sum;
    }

    @Benchmark
    public double commonsMath() {
        var free = new org.apache.commons.math3.complex.Complex(400, -16);
        double sum = 0;
        for (int step = 0; step < WAVENUMBERS; step++) {
            var decay = free.negate().add(10.0 * step).sqrt();
            sum += decay.multiply(HALF_THICKNESSES_M[step % 2])
                    .tanh()
                    .divide(decay)
                    .getReal();
        }
        return sum;
    }
}
