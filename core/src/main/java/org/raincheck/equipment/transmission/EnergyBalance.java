package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.raincheck.spectrum.Bands;

/**
 * The power balance of coupled subsystems as a sparse matrix for each band: the power through a node is what is put in
 * and a part of the power through each neighbour. The parts that leave a node, and that which ends there, add up to one.
 */
final class EnergyBalance {
    private final int[][] neighbours;
    private final float[][][] weights;
    private final double[][] dissipated;
    private final int[] components;
    private final int[] sizes;

    /** Collects the conductances, ω n η, that make up a network. */
    static final class Builder {
        private final List<Map<Integer, double[]>> couplings = new ArrayList<>();
        private final double[][] losses;

        Builder(int size) {
            losses = new double[size][Bands.COUNT];
            for (int node = 0; node < size; node++) {
                couplings.add(new LinkedHashMap<>());
            }
        }

        void couple(int node, int other, IntToDoubleFunction conductance) {
            double[] values = new double[Bands.COUNT];
            Arrays.setAll(values, conductance);
            couple(node, other, values, 1);
        }

        void couple(int node, int other, double[] conductance, double factor) {
            if (node == other) {
                return;
            }
            double[] sum = couplings.get(node).computeIfAbsent(other, unused -> new double[Bands.COUNT]);
            couplings.get(other).put(node, sum);
            for (int band = 0; band < Bands.COUNT; band++) {
                sum[band] += factor * conductance[band];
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
        components = new int[size];
        sizes = new int[size];
        findComponents();
    }

    int size() {
        return neighbours.length;
    }

    /** The part of the power through a node that ends there. */
    double dissipated(int node, int band) {
        return dissipated[node][band];
    }

    /** The nodes that feed this one. */
    int[] neighbours(int node) {
        return neighbours[node];
    }

    /** For each neighbour, the part of the power through it that reaches the node. */
    float[] weights(int node, int band) {
        return weights[band][node];
    }

    /** A number that all connected nodes share. */
    int component(int node) {
        return components[node];
    }

    int componentSize(int node) {
        return sizes[components[node]];
    }

    /** These nodes and those that are connected to them, by the number of couplings between, up to a count. */
    int[] nearest(int[] seeds, int most) {
        int[] found = Arrays.copyOf(seeds, Math.min(most, componentSize(seeds[0])));
        BitSet seen = new BitSet();
        IntStream.of(seeds).forEach(seen::set);
        for (int next = 0, count = seeds.length; next < count; next++) {
            for (int neighbour : neighbours[found[next]]) {
                if (count < found.length && !seen.get(neighbour)) {
                    seen.set(neighbour);
                    found[count++] = neighbour;
                }
            }
        }
        return found;
    }

    private void findComponents() {
        Arrays.fill(components, -1);
        int[] queue = new int[size()];
        for (int seed = 0; seed < size(); seed++) {
            if (components[seed] < 0) {
                components[seed] = seed;
                queue[sizes[seed]++] = seed;
            }
            for (int next = 0; next < sizes[seed]; next++) {
                for (int neighbour : neighbours[queue[next]]) {
                    if (components[neighbour] < 0) {
                        components[neighbour] = seed;
                        queue[sizes[seed]++] = neighbour;
                    }
                }
            }
        }
    }

    private void fillRow(int node, Map<Integer, double[]> couplings, double[][] totals) {
        int length = couplings.size();
        neighbours[node] = new int[length];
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
}
