package org.raincheck.equipment.transmission;

import java.util.Arrays;
import org.raincheck.spectrum.Bands;

/**
 * Solves an {@link EnergyBalance} for one watt into each of several connected nodes, by symmetric over-relaxation.
 * Every fifth band is solved first. Those between start from an interpolation, and settle in a few sweeps.
 */
final class Relaxation {
    /**
     * A sweep that changes no value by more than this part of it is the last. In a large network the looser bound leaves
     * about 0.3 dB(A) in the farthest rooms, and takes a third of the time.
     */
    private static final float TOLERANCE = 1e-3f;

    private static final float LARGE_NETWORK_TOLERANCE = 5e-2f;
    private static final int LARGE_NETWORK = 500;

    /** The most by which the dissipated power may differ from the one watt. */
    private static final double IMBALANCE = 1e-2;

    /** Values 80 dB below the source's power need not settle. */
    private static final float NEGLIGIBLE = 1e-8f;

    /** Keeps values out of the subnormal range, where arithmetic is slow. */
    private static final float LEAST = 1e-25f;

    private static final float FACTOR_FROM_AFAR = 1.6f;
    private static final float FACTOR_FROM_NEAR = 1.4f;
    private static final int MOST_SWEEPS = 100_000;

    private final EnergyBalance balance;
    private final int[] nodes;
    private final int sources;
    private final float[][] inputs;
    private final float tolerance;

    /** Hears each band's solution: for each connected node, the power through it from each source. */
    interface Listener {
        void solved(int band, float[][] through);
    }

    Relaxation(EnergyBalance balance, int[] sourceNodes) {
        this.balance = balance;
        this.nodes = balance.component(sourceNodes[0]);
        this.sources = sourceNodes.length;
        this.tolerance = nodes.length > LARGE_NETWORK ? LARGE_NETWORK_TOLERANCE : TOLERANCE;
        this.inputs = new float[balance.size()][];
        Arrays.fill(inputs, new float[sources]);
        for (int source = 0; source < sources; source++) {
            inputs[sourceNodes[source]] = inputs[sourceNodes[source]].clone();
            inputs[sourceNodes[source]][source] = 1;
        }
    }

    void solve(Listener listener) {
        float[][] through = copyOf(inputs);
        float[][] growth = copyOf(inputs);
        settle(0, through, FACTOR_FROM_AFAR);
        listener.solved(0, through);
        for (BandSpan span : BandSpan.covering(Bands.COUNT)) {
            float[][] last = copyOf(through);
            settle(span.last(), last, FACTOR_FROM_AFAR);
            for (int node : nodes) {
                for (int source = 0; source < sources; source++) {
                    growth[node][source] = (float) span.growthPerBand(last[node][source] / through[node][source]);
                }
            }
            for (int band = span.first() + 1; band < span.last(); band++) {
                for (int node : nodes) {
                    multiply(through[node], growth[node]);
                }
                settle(band, through, FACTOR_FROM_NEAR);
                listener.solved(band, through);
            }
            through = last;
            listener.solved(span.last(), through);
        }
    }

    private float[][] copyOf(float[][] values) {
        float[][] copy = new float[values.length][];
        for (int node : nodes) {
            copy[node] = values[node].clone();
        }
        return copy;
    }

    private void settle(int band, float[][] through, float factor) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (!sweep(band, sweep % 2 == 1, factor, through) && isBalanced(band, through)) {
                return;
            }
        }
        throw new ArithmeticException("The power balance does not settle at " + Bands.nominalHz(band) + " Hz");
    }

    /** Small steps alone prove little where subsystems pass on nearly all that they get. */
    private boolean isBalanced(int band, float[][] through) {
        double[] sums = new double[sources];
        for (int node : nodes) {
            double dissipated = balance.dissipated(node, band);
            for (int source = 0; source < sums.length; source++) {
                sums[source] += through[node][source] * dissipated;
            }
        }
        return Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 1) <= IMBALANCE);
    }

    private boolean sweep(int band, boolean backward, float factor, float[][] through) {
        float[] sum = new float[sources];
        boolean moved = false;
        for (int step = 0; step < nodes.length; step++) {
            int node = nodes[backward ? nodes.length - 1 - step : step];
            System.arraycopy(inputs[node], 0, sum, 0, sum.length);
            int[] from = balance.neighbours(node);
            float[] weights = balance.weights(node, band);
            for (int n = 0; n < from.length; n += EnergyBalance.ROW_MULTIPLE) {
                add(
                        sum,
                        through[from[n]],
                        through[from[n + 1]],
                        through[from[n + 2]],
                        through[from[n + 3]],
                        weights,
                        n);
            }
            moved = moved || differs(through[node], sum);
            relax(through[node], sum, factor);
        }
        return moved;
    }

    private static void add(float[] sum, float[] a, float[] b, float[] c, float[] d, float[] weights, int first) {
        float ofA = weights[first];
        float ofB = weights[first + 1];
        float ofC = weights[first + 2];
        float ofD = weights[first + 3];
        for (int source = 0; source < sum.length; source++) {
            sum[source] += ofA * a[source] + ofB * b[source] + (ofC * c[source] + ofD * d[source]);
        }
    }

    private boolean differs(float[] old, float[] sum) {
        for (int source = 0; source < sum.length; source++) {
            if (Math.abs((double) sum[source] - old[source]) > tolerance * (sum[source] + NEGLIGIBLE)) {
                return true;
            }
        }
        return false;
    }

    /** An overshoot below zero is mirrored, which needs no branch. */
    private static void relax(float[] values, float[] sum, float factor) {
        for (int source = 0; source < sum.length; source++) {
            values[source] =
                    (float) Math.abs((double) (values[source] + factor * (sum[source] - values[source]))) + LEAST;
        }
    }

    private static void multiply(float[] values, float[] factors) {
        for (int source = 0; source < values.length; source++) {
            values[source] *= factors[source];
        }
    }
}
