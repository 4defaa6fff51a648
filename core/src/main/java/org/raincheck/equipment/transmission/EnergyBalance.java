package org.raincheck.equipment.transmission;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.raincheck.spectrum.Bands;

/**
 * The power balance of coupled subsystems as a sparse matrix for each band: the power through a node is what is put in
 * and a part of the power through each neighbour. The parts that leave a node, and that which ends there, add up to one.
 */
final class EnergyBalance {
    private final int[][] neighbours;
    private final int[] rowStarts;
    private final float[][] weights;
    private final double[] dissipated;
    private final int[] components;
    private final int[] sizes;

    EnergyBalance(Conductances network) {
        int size = network.size();
        neighbours = new int[size][];
        rowStarts = new int[size + 1];
        dissipated = new double[size * Bands.COUNT];
        double[] perTotal = new double[size * Bands.COUNT];
        int[][] links = new int[size][];
        for (int node = 0; node < size; node++) {
            links[node] = network.linksOf(node);
            rowStarts[node + 1] = rowStarts[node] + links[node].length;
            fillTotals(node, network, perTotal);
        }
        weights = new float[Bands.COUNT][rowStarts[size]];
        for (int node = 0; node < size; node++) {
            fillRow(node, links[node], network, perTotal);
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
        return dissipated[node * Bands.COUNT + band];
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

    private void fillTotals(int node, Conductances network, double[] perTotal) {
        for (int band = 0, at = node * Bands.COUNT; band < Bands.COUNT; band++, at++) {
            perTotal[at] = 1 / (network.coupled(node, band) + network.lost(node, band));
            dissipated[at] = network.lost(node, band) * perTotal[at];
        }
    }

    private void fillRow(int node, int[] links, Conductances network, double[] perTotal) {
        neighbours[node] = new int[links.length];
        for (int n = 0, at = rowStarts[node]; n < links.length; n++, at++) {
            int other = network.across(links[n], node);
            neighbours[node][n] = other;
            float[] conductances = network.ofLinks();
            int own = links[n] * Bands.COUNT;
            int theirs = other * Bands.COUNT;
            for (float[] inBand : weights) {
                double weight = conductances[own++] * perTotal[theirs++];
                inBand[at] = weight < 1e-12 ? 0 : (float) weight;
            }
        }
    }
}
