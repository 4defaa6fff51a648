package org.raincheck.equipment.transmission;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.raincheck.spectrum.Bands;

/**
 * Collects the conductances, ω n η, that make up a network. They lie in a few flat arrays: as an object each, the
 * million of a large building kept the garbage collector busy for longer than it takes to solve them.
 */
final class Conductances {
    private final int size;

    /** For each node and then each band: the sum of its couplings, and its own loss. */
    private final double[] coupled;

    private final double[] lost;

    /** A link has the ends 2 l and 2 l + 1. Each node has a chain of its ends, the latest first; -1 ends it. */
    private final int[] lastEnd;

    private final int[] endCounts;
    private int[] earlierEnd;
    private int[] nodeAtEnd;
    private int ends;

    /** For each link and then each band. */
    private float[] links;

    Conductances(int size) {
        this.size = size;
        coupled = new double[size * Bands.COUNT];
        lost = new double[size * Bands.COUNT];
        lastEnd = new int[size];
        Arrays.fill(lastEnd, -1);
        endCounts = new int[size];
        int usualLinks = 8 * size + 1;
        earlierEnd = new int[2 * usualLinks];
        nodeAtEnd = new int[2 * usualLinks];
        links = new float[usualLinks * Bands.COUNT];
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
        int link = (endCounts[node] < endCounts[other] ? link(node, other) : link(other, node)) * Bands.COUNT;
        float[] sums = links;
        double[] totals = coupled;
        for (int band = 0, one = node * Bands.COUNT, two = other * Bands.COUNT; band < conductance.length; band++) {
            double value = factor * conductance[band];
            sums[link + band] += (float) value;
            totals[one + band] += value;
            totals[two + band] += value;
        }
    }

    /** A node has few neighbours, so they are simply searched. */
    private int link(int node, int other) {
        for (int end = lastEnd[node]; end >= 0; end = earlierEnd[end]) {
            if (nodeAtEnd[end ^ 1] == other) {
                return end / 2;
            }
        }
        if (ends == nodeAtEnd.length) {
            int capacity = ends / 2 + ends / 4 + 1;
            earlierEnd = Arrays.copyOf(earlierEnd, 2 * capacity);
            nodeAtEnd = Arrays.copyOf(nodeAtEnd, 2 * capacity);
            links = Arrays.copyOf(links, capacity * Bands.COUNT);
        }
        addEnd(node);
        addEnd(other);
        return ends / 2 - 1;
    }

    private void addEnd(int node) {
        nodeAtEnd[ends] = node;
        earlierEnd[ends] = lastEnd[node];
        lastEnd[node] = ends++;
        endCounts[node]++;
    }

    /** Every node needs some loss, or its energy would have no limit. */
    void dissipate(int node, IntToDoubleFunction conductance) {
        for (int band = 0; band < Bands.COUNT; band++) {
            lost[node * Bands.COUNT + band] = conductance.applyAsDouble(band);
        }
    }

    int size() {
        return size;
    }

    /** The sum of a node's couplings so far. */
    double coupled(int node, int band) {
        return coupled[node * Bands.COUNT + band];
    }

    double lost(int node, int band) {
        return lost[node * Bands.COUNT + band];
    }

    /** A node's links, in the order in which they were made. */
    int[] linksOf(int node) {
        int[] own = new int[endCounts[node]];
        for (int end = lastEnd[node], place = own.length; end >= 0; end = earlierEnd[end]) {
            own[--place] = end / 2;
        }
        return own;
    }

    /** The node at a link's other end. */
    int across(int link, int node) {
        return nodeAtEnd[2 * link] + nodeAtEnd[2 * link + 1] - node;
    }

    /** For each link and then each band. */
    float[] ofLinks() {
        return links;
    }
}
