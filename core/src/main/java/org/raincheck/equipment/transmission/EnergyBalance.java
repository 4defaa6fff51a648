package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.raincheck.spectrum.Bands;

/**
 * The power balance of coupled subsystems, in each band: what enters one is what it dissipates and passes on. Its
 * unknown is the power that passes through each subsystem, which changes little from band to band. So each band starts
 * from the one before, and a few sweeps of over-relaxation settle it, for many sources at once.
 */
final class EnergyBalance {
    /** A sweep that changes no value by more than this part of it is the last. */
    private static final float TOLERANCE = 1e-3f;

    /** Values 90 dB below the source's power need not settle. */
    private static final float NEGLIGIBLE = 1e-9f;

    /** Keeps values out of the subnormal range, where arithmetic is slow. */
    private static final float LEAST = 1e-25f;

    private static final int SWEEPS_WITH_OVER_RELAXATION = 200;

    /** The rows are padded to a multiple of this, so that the inner loop takes as many at a time. */
    private static final int UNROLL = 4;

    private final int[][] neighbours;
    private final float[][][] weights;
    private final double[][] dissipated;
    private final float[] relaxation = new float[Bands.COUNT];

    /** Collects the conductances, ω n η, that make up a network. */
    static final class Builder {
        private final List<Map<Integer, double[]>> couplings = new ArrayList<>();
        private final double[][] losses;

        Builder(int size) {
            losses = new double[size][Bands.COUNT];
            for (int node = 0; node < size; node++) {
                couplings.add(new TreeMap<>());
            }
        }

        void couple(int node, int other, IntToDoubleFunction conductance) {
            if (node == other) {
                return;
            }
            double[] sum = couplings.get(node).computeIfAbsent(other, unused -> new double[Bands.COUNT]);
            couplings.get(other).put(node, sum);
            for (int band = 0; band < Bands.COUNT; band++) {
                sum[band] += conductance.applyAsDouble(band);
            }
        }

        /** The sum of a node's couplings so far. */
        double[] coupled(int node) {
            double[] sum = new double[Bands.COUNT];
            for (double[] conductance : couplings.get(node).values()) {
                for (int band = 0; band < Bands.COUNT; band++) {
                    sum[band] += conductance[band];
                }
            }
            return sum;
        }

        /** Every node needs some loss, or its energy would have no limit. */
        void dissipate(int node, IntToDoubleFunction conductance) {
            Arrays.setAll(losses[node], conductance);
        }
    }

    /** Hears each band's solution: for each node, the power through it from each source. */
    interface Listener {
        void solved(int band, float[][] through);
    }

    EnergyBalance(Builder builder) {
        int size = builder.losses.length;
        neighbours = new int[size][];
        weights = new float[Bands.COUNT][size][];
        dissipated = new double[size][Bands.COUNT];
        double[][] totals = new double[size][];
        for (int node = 0; node < size; node++) {
            totals[node] = builder.coupled(node);
            for (int band = 0; band < Bands.COUNT; band++) {
                totals[node][band] += builder.losses[node][band];
                dissipated[node][band] = builder.losses[node][band] / totals[node][band];
            }
        }
        for (int node = 0; node < size; node++) {
            fillRow(node, builder.couplings.get(node), totals);
        }
        for (int band = 0; band < Bands.COUNT; band++) {
            relaxation[band] = relaxation(band, totals);
        }
    }

    /** The part of the power through a node that ends there. */
    double dissipated(int node, int band) {
        return dissipated[node][band];
    }

    /** The nodes that feed this one; the node itself fills up the row. */
    int[] neighbours(int node) {
        return neighbours[node];
    }

    /** The part of the power through a node's n-th neighbour that reaches the node. */
    double weight(int node, int n, int band) {
        return weights[band][node][n];
    }

    /** Puts one watt into each of these nodes in turn. */
    void solve(int[] sources, Listener listener) {
        float[][] through = new float[neighbours.length][sources.length];
        float[][] inputs = new float[neighbours.length][];
        Arrays.fill(inputs, new float[sources.length]);
        for (int source = 0; source < sources.length; source++) {
            inputs[sources[source]] = inputs[sources[source]].clone();
            inputs[sources[source]][source] = 1;
        }
        for (int band = 0; band < Bands.COUNT; band++) {
            int sweeps = 0;
            // Plain Gauss-Seidel always settles on such a matrix; over-relaxation may stall on rounding.
            while (sweep(band, sweeps < SWEEPS_WITH_OVER_RELAXATION ? relaxation[band] : 1, inputs, through)) {
                sweeps++;
            }
            listener.solved(band, through);
        }
    }

    private boolean sweep(int band, float factor, float[][] inputs, float[][] through) {
        float[] sum = new float[through[0].length];
        boolean moved = false;
        for (int node = 0; node < through.length; node++) {
            System.arraycopy(inputs[node], 0, sum, 0, sum.length);
            gather(neighbours[node], weights[band][node], through, sum);
            moved = moved || differs(through[node], sum);
            relax(through[node], sum, factor);
        }
        return moved;
    }

    private static void gather(int[] from, float[] weight, float[][] through, float[] sum) {
        for (int n = 0; n < from.length; n += UNROLL) {
            float[] a = through[from[n]];
            float[] b = through[from[n + 1]];
            float[] c = through[from[n + 2]];
            float[] d = through[from[n + 3]];
            float wa = weight[n];
            float wb = weight[n + 1];
            float wc = weight[n + 2];
            float wd = weight[n + 3];
            for (int source = 0; source < sum.length; source++) {
                sum[source] += wa * a[source] + wb * b[source] + (wc * c[source] + wd * d[source]);
            }
        }
    }

    private static boolean differs(float[] old, float[] sum) {
        for (int source = 0; source < sum.length; source++) {
            if (Math.abs(sum[source] - old[source]) > TOLERANCE * (sum[source] + NEGLIGIBLE)) {
                return true;
            }
        }
        return false;
    }

    private static void relax(float[] values, float[] sum, float factor) {
        for (int source = 0; source < sum.length; source++) {
            values[source] = Math.abs(values[source] + factor * (sum[source] - values[source])) + LEAST;
        }
    }

    private void fillRow(int node, Map<Integer, double[]> couplings, double[][] totals) {
        int length = (couplings.size() + UNROLL - 1) / UNROLL * UNROLL;
        neighbours[node] = new int[length];
        Arrays.fill(neighbours[node], node);
        for (int band = 0; band < Bands.COUNT; band++) {
            weights[band][node] = new float[length];
        }
        int n = 0;
        for (Map.Entry<Integer, double[]> coupling : couplings.entrySet()) {
            int other = coupling.getKey();
            neighbours[node][n] = other;
            for (int band = 0; band < Bands.COUNT; band++) {
                double weight = coupling.getValue()[band] / totals[other][band];
                weights[band][node][n] = weight < 1e-12 ? 0 : (float) weight;
            }
            n++;
        }
    }

    /** Young's best factor, with the mean part of the power that a node passes on as the spectral radius. */
    private float relaxation(int band, double[][] totals) {
        double passed = 0;
        for (int node = 0; node < totals.length; node++) {
            passed += (1 - dissipated[node][band]) / totals.length;
        }
        return (float) Math.min(1.7, 2 / (1 + Math.sqrt(1 - passed * passed)));
    }
}
