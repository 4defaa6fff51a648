package org.raincheck.equipment.transmission;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.spectrum.Bands;

/**
 * The power balance of coupled subsystems as a sparse matrix for each band: the power through a node is what is put in
 * and a part of the power through each neighbour. The parts that leave a node, and that which ends there, add up to one.
 */
final class EnergyBalance {
    private final int[][] neighbours;
    private final int[] rowStarts;
    private final float[][] weights;
    private final double[][] dissipated;
    private final int[] components;
    private final int[] sizes;

    /** Collects the conductances, ω n η, that make up a network. */
    static final class Builder {
        private final Row[] rows;

        /** A node has few neighbours, so they are simply searched. */
        private static final class Row {
            final double[] coupled = new double[Bands.COUNT];
            final double[] lost = new double[Bands.COUNT];
            int[] nodes = new int[8];
            double[][] conductances = new double[8][];
            int size;

            double @Nullable [] toward(int node) {
                for (int n = 0; n < size; n++) {
                    if (nodes[n] == node) {
                        return conductances[n];
                    }
                }
                return null;
            }

            void add(int node, double[] conductance) {
                if (size == nodes.length) {
                    nodes = Arrays.copyOf(nodes, 2 * size);
                    conductances = Arrays.copyOf(conductances, 2 * size);
                }
                nodes[size] = node;
                conductances[size++] = conductance;
            }
        }

        Builder(int size) {
            rows = new Row[size];
            Arrays.setAll(rows, unused -> new Row());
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
            Row one = rows[node];
            Row two = rows[other];
            double[] sum = one.size < two.size ? one.toward(other) : two.toward(node);
            if (sum == null) {
                sum = new double[Bands.COUNT];
                one.add(other, sum);
                two.add(node, sum);
            }
            for (int band = 0; band < Bands.COUNT; band++) {
                double value = factor * conductance[band];
                sum[band] += value;
                one.coupled[band] += value;
                two.coupled[band] += value;
            }
        }

        /** The sum of a node's couplings so far. */
        double[] coupled(int node) {
            return rows[node].coupled;
        }

        /** Every node needs some loss, or its energy would have no limit. */
        void dissipate(int node, IntToDoubleFunction conductance) {
            Arrays.setAll(rows[node].lost, conductance);
        }
    }

    EnergyBalance(Builder builder) {
        int size = builder.rows.length;
        neighbours = new int[size][];
        rowStarts = new int[size + 1];
        dissipated = new double[size][Bands.COUNT];
        double[][] perTotal = new double[size][Bands.COUNT];
        for (int node = 0; node < size; node++) {
            Builder.Row row = builder.rows[node];
            neighbours[node] = Arrays.copyOf(row.nodes, row.size);
            rowStarts[node + 1] = rowStarts[node] + row.size;
            for (int band = 0; band < Bands.COUNT; band++) {
                perTotal[node][band] = 1 / (row.coupled[band] + row.lost[band]);
                dissipated[node][band] = row.lost[band] * perTotal[node][band];
            }
        }
        weights = new float[Bands.COUNT][rowStarts[size]];
        for (int node = 0; node < size; node++) {
            fillRow(node, builder.rows[node], perTotal);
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

    /** The part of the power through a neighbour, by its place among them, that reaches the node. */
    float weight(int node, int neighbour, int band) {
        return weights[band][rowStarts[node] + neighbour];
    }

    /** Those of all nodes in a band, row after row. */
    float[] weights(int band) {
        return weights[band];
    }

    int rowStart(int node) {
        return rowStarts[node];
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

    private void fillRow(int node, Builder.Row row, double[][] perTotal) {
        for (int n = 0, at = rowStarts[node]; n < row.size; n++, at++) {
            double[] conductance = row.conductances[n];
            double[] ofOther = perTotal[row.nodes[n]];
            for (int band = 0; band < Bands.COUNT; band++) {
                double weight = conductance[band] * ofOther[band];
                weights[band][at] = weight < 1e-12 ? 0 : (float) weight;
            }
        }
    }
}
