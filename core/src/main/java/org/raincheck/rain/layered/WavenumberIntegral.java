package org.raincheck.rain.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.raincheck.plate.Air;
import org.raincheck.plate.ResonantMean;
import org.raincheck.rain.layered.InfiniteLayers.WaveResponse;

/** A point force as the sum of waves of all wavenumbers, at one frequency. The worst interval is halved in turn. */
final class WavenumberIntegral {
    private static final int RADIATING_INTERVALS = 4;
    private static final double GROWTH = 1.6;
    private static final int MOST_INTERVALS = 400;

    /** The mobility only sets how far the surface yields, so it needs less precision than the sound. */
    private static final double MOBILITY_WEIGHT = 0.3;

    /** Mobility in m/(N s), and sound power in W/N² from waves that are slower and faster than sound. */
    record Sums(double mobility, double slow, double fast) {
        double power() {
            return slow + fast;
        }

        Sums plus(Sums other, double weight) {
            return new Sums(mobility + weight * other.mobility, slow + weight * other.slow, fast + weight * other.fast);
        }
    }

    static final Sums NOTHING = new Sums(0, 0, 0);

    private record Sample(double squared, WaveResponse response) {}

    private final class Interval {
        final Sample from;
        final Sample middle;
        final Sample to;
        final double power;
        final double mobility;
        final double powerError;
        final double mobilityError;

        Interval(Sample from, Sample to) {
            this.from = from;
            this.middle = sample((from.squared + to.squared) / 2);
            this.to = to;
            this.power = power(from, middle) + power(middle, to);
            this.mobility = mobility(from, middle) + mobility(middle, to);
            this.powerError = Math.abs(power - power(from, to));
            this.mobilityError = Math.abs(mobility - mobility(from, to));
        }
    }

    private final InfiniteLayers stack;
    private final List<Interval> intervals = new ArrayList<>();

    private WavenumberIntegral(InfiniteLayers stack) {
        this.stack = stack;
    }

    /**
     * Up to the highest wavenumber, with a relative error of about the tolerance.
     *
     * @param freeWaves wavenumbers at which a narrow peak is likely, and might otherwise fall between the samples
     */
    static Sums of(InfiniteLayers stack, double hz, List<Double> freeWaves, double highest, double tolerance) {
        stack.tune(hz);
        double air = Air.wavenumber(hz);
        WavenumberIntegral integral = new WavenumberIntegral(stack);
        integral.lay(air, freeWaves, highest);
        boolean refined = true;
        while (refined && integral.intervals.size() < MOST_INTERVALS) {
            refined = integral.halveWorst(tolerance);
        }
        return integral.sums(air * air);
    }

    private void lay(double air, List<Double> freeWaves, double highest) {
        TreeSet<Double> ends = new TreeSet<>(freeWaves);
        for (int step = 1; step <= RADIATING_INTERVALS; step++) {
            ends.add(air * step / RADIATING_INTERVALS);
        }
        for (double wavenumber = GROWTH * air; wavenumber < highest; wavenumber *= GROWTH) {
            ends.add(wavenumber);
        }
        ends.add(highest);
        Sample from = sample(0);
        for (double end : ends.headSet(highest, true)) {
            Sample to = sample(end * end);
            intervals.add(new Interval(from, to));
            from = to;
        }
    }

    private boolean halveWorst(double tolerance) {
        double power = Double.MIN_NORMAL;
        double mobility = Double.MIN_NORMAL;
        for (Interval interval : intervals) {
            power += interval.power;
            mobility += interval.mobility;
        }
        int worst = 0;
        double worstError = 0;
        double errors = 0;
        for (int index = 0; index < intervals.size(); index++) {
            Interval interval = intervals.get(index);
            double error = interval.powerError / power + MOBILITY_WEIGHT * interval.mobilityError / mobility;
            errors += error;
            worst = error > worstError ? index : worst;
            worstError = Math.max(worstError, error);
        }
        if (errors <= tolerance) {
            return false;
        }
        Interval halved = intervals.get(worst);
        intervals.set(worst, new Interval(halved.from, halved.middle));
        intervals.add(new Interval(halved.middle, halved.to));
        return true;
    }

    private Sums sums(double airSquared) {
        Sums sums = NOTHING;
        for (Interval interval : intervals) {
            boolean fast = interval.middle.squared < airSquared;
            // The element of the plane of wavenumbers is k dk / 2π.
            sums = sums.plus(
                    new Sums(interval.mobility, fast ? 0 : interval.power, fast ? interval.power : 0),
                    1 / (4 * Math.PI));
        }
        return sums;
    }

    private Sample sample(double squared) {
        return new Sample(squared, stack.respondToForce(Math.sqrt(squared)));
    }

    private static double power(Sample from, Sample to) {
        return (to.squared - from.squared)
                * ResonantMean.meanSquare(from.response.radiating(), to.response.radiating());
    }

    private static double mobility(Sample from, Sample to) {
        return (to.squared - from.squared) * ResonantMean.meanReal(from.response.mobility(), to.response.mobility());
    }
}
