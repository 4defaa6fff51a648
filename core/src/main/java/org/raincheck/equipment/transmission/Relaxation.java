package org.raincheck.equipment.transmission;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.spectrum.Bands;

/**
 * Solves an {@link EnergyBalance} for one watt into each of up to eight connected nodes, by symmetric over-relaxation.
 * Only the nodes nearest to them are solved, and what flows out of those is counted as unsolved. Each band starts from
 * the two before it, and settles in a few sweeps.
 */
final class Relaxation {
    /**
     * A sweep that changes no value by more than this part of it is the last. In a large network the looser bound leaves
     * about 0.3 dB(A) in the farthest rooms, and takes a third of the time.
     */
    private static final float TOLERANCE = 1e-3f;

    private static final float LARGE_NETWORK_TOLERANCE = 3e-2f;
    private static final int LARGE_NETWORK = 500;

    /** The most by which the dissipated power may differ from the one watt. */
    private static final double IMBALANCE = 1e-2;

    /** Values 80 dB below the source's power need not settle, unless what flows out is measured by them. */
    private static final float NEGLIGIBLE = 1e-8f;

    private static final float NEGLIGIBLE_IF_CUT = 1e-14f;

    private static final float FACTOR_FROM_AFAR = 1.5f;
    private static final float FACTOR_FROM_NEAR = 1.4f;
    private static final int MOST_SWEEPS = 100_000;

    private final EnergyBalance balance;
    private final int[] nodes;
    private final @Nullable Lanes[] byNode;
    private final Lanes[] through;
    private final Lanes[] before;
    private final Lanes[] inputs;
    private final Lanes[][] feeders;
    private final int[] border;
    private final float tolerance;
    private int band = -1;

    /** For the nearest nodes, of which there are at most this many. */
    Relaxation(EnergyBalance balance, int[] sources, int mostNodes) {
        this.balance = balance;
        this.nodes = balance.nearest(sources, mostNodes);
        this.tolerance = nodes.length > LARGE_NETWORK ? LARGE_NETWORK_TOLERANCE : TOLERANCE;
        this.byNode = new Lanes[balance.size()];
        this.through = new Lanes[nodes.length];
        this.before = new Lanes[nodes.length];
        this.inputs = new Lanes[nodes.length];
        this.feeders = new Lanes[nodes.length][];
        Lanes nothing = new Lanes();
        for (int i = 0; i < nodes.length; i++) {
            through[i] = new Lanes();
            byNode[nodes[i]] = through[i];
            inputs[i] = i < sources.length ? Lanes.inputAt(nodes[i], sources) : nothing;
        }
        Set<Integer> beyond = new TreeSet<>();
        for (int i = 0; i < nodes.length; i++) {
            int[] neighbours = balance.neighbours(nodes[i]);
            before[i] = new Lanes();
            feeders[i] = new Lanes[neighbours.length];
            for (int n = 0; n < neighbours.length; n++) {
                Lanes feeder = byNode[neighbours[n]];
                feeders[i][n] = feeder == null ? nothing : feeder;
                if (feeder == null) {
                    beyond.add(neighbours[n]);
                }
            }
        }
        this.border = beyond.stream().mapToInt(node -> node).toArray();
    }

    /** Those that are solved, the nearest first. */
    int[] nodes() {
        return nodes;
    }

    /** Solves the next band, starting with the lowest. */
    void advance() {
        band++;
        for (int i = 0; i < nodes.length && band > 0; i++) {
            through[i].extrapolate(before[i]);
        }
        float factor = band < 2 ? FACTOR_FROM_AFAR : FACTOR_FROM_NEAR;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (!sweep(sweep % 2 == 1, factor) && isBalanced()) {
                return;
            }
        }
        throw new ArithmeticException("The power balance does not settle at " + Bands.nominalHz(band) + " Hz");
    }

    /** The power through a node in the present band, from a source by its place among them. */
    double through(int node, int source) {
        Lanes power = byNode[node];
        return power == null ? 0 : power.get(source);
    }

    /** The power that flows out of the solved nodes in the present band. */
    Lanes unsolved() {
        Lanes sum = new Lanes();
        for (int node : border) {
            int[] neighbours = balance.neighbours(node);
            for (int n = 0; n < neighbours.length; n++) {
                Lanes feeder = byNode[neighbours[n]];
                if (feeder != null) {
                    sum.add(feeder, balance.weight(node, n, band));
                }
            }
        }
        return sum;
    }

    /** Small steps alone prove little where subsystems pass on nearly all that they get. */
    private boolean isBalanced() {
        Lanes sum = unsolved();
        for (int i = nodes.length - 1; i >= 0; i--) {
            sum.add(through[i], (float) balance.dissipated(nodes[i], band));
        }
        return IntStream.range(0, Lanes.COUNT).allMatch(lane -> Math.abs(sum.get(lane) - 1) <= IMBALANCE);
    }

    private boolean sweep(boolean backward, float factor) {
        float floor = border.length > 0 ? NEGLIGIBLE_IF_CUT : NEGLIGIBLE;
        float[] weights = balance.weights(band);
        boolean moved = false;
        for (int step = 0; step < nodes.length; step++) {
            int i = backward ? nodes.length - 1 - step : step;
            moved |= through[i].relax(
                    inputs[i], feeders[i], weights, balance.rowStart(nodes[i]), factor, moved ? 0 : tolerance, floor);
        }
        return moved;
    }
}
