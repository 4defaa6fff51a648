package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.ifc.geometry.Segments.Edge;

/**
 * Splits a combination of regions into trapezoids, by a sweep along u. It needs no connected or oriented outlines, so
 * T-junctions, doubled edges and gaps from rounding do no harm. All that is kept lies within the first region, bit 1.
 */
final class TrapezoidSplitter {
    /** Edges closer than this are one, and pieces narrower than this are dropped: a tenth of a millimetre. */
    static final double TOLERANCE = 1e-4;

    static final double NARROWEST = 1e-8;

    /** Between two edges, from one value of u to another. */
    static final class Piece {
        final Edge bottom;
        final Edge top;
        final double u0;
        double u1;

        private Piece(Edge bottom, Edge top, double u0, double u1) {
            this.bottom = bottom;
            this.top = top;
            this.u0 = u0;
            this.u1 = u1;
        }

        Vec[] cornersInSpace() {
            return new Vec[] {bottom.inSpace(u0), bottom.inSpace(u1), top.inSpace(u1), top.inSpace(u0)};
        }

        double[] flatCorners() {
            return new double[] {u0, bottom.v(u0), 0, u1, bottom.v(u1), 0, u1, top.v(u1), 0, u0, top.v(u0), 0};
        }
    }

    private final Edge[] edges;
    private final int rule;
    private final MeshingBudget budget;
    private final List<Piece> cells = new ArrayList<>();

    /** For each edge, the latest cell that rests on it. */
    private final Piece[] latest;

    /** The edges that span the present slab, from the bottom up. */
    private final int[] active;

    private final double[] heights;
    private int activeCount;
    private double activatedTo = Double.NEGATIVE_INFINITY;
    private boolean droppedAny;

    /** The rule has bit n set if a point is kept that lies in just the regions whose bits make n. */
    TrapezoidSplitter(Segments segments, int rule, MeshingBudget budget) {
        this.edges = segments.edges.toArray(new Edge[0]);
        this.rule = rule;
        this.budget = budget;
        this.latest = new Piece[edges.length];
        this.active = new int[edges.length];
        this.heights = new double[edges.length];
    }

    static List<Piece> inside(Segments segments, MeshingBudget budget) {
        return new TrapezoidSplitter(segments, 0b10, budget).sweep(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Whether the sweep left out any of the first region. */
    boolean droppedAny() {
        return droppedAny;
    }

    List<Piece> sweep(double from, double to) {
        double[] stops = new double[2 * edges.length];
        for (int i = 0; i < edges.length; i++) {
            stops[2 * i] = Math.max(from, Math.min(to, edges[i].u0));
            stops[2 * i + 1] = Math.max(from, Math.min(to, edges[i].u1));
        }
        Arrays.sort(stops);
        for (int i = 1; i < stops.length; i++) {
            if (stops[i] - stops[i - 1] > NARROWEST) {
                activate(stops[i - 1], stops[i]);
                slab(stops[i - 1], stops[i]);
            }
        }
        List<Piece> wide = new ArrayList<>(cells.size());
        for (Piece cell : cells) {
            if (cell.u1 - cell.u0 > TOLERANCE) {
                wide.add(cell);
            }
        }
        return wide;
    }

    /** Those that stay keep their order, so that there is little to sort. */
    private void activate(double u0, double u1) {
        budget.spend(edges.length);
        double middle = (u0 + u1) / 2;
        int count = 0;
        for (int i = 0; i < activeCount; i++) {
            if (edges[active[i]].u1 > middle) {
                active[count++] = active[i];
            }
        }
        for (int i = 0; i < edges.length; i++) {
            if (edges[i].u0 > activatedTo && edges[i].u0 <= middle && edges[i].u1 > middle) {
                active[count++] = i;
            }
        }
        activeCount = count;
        activatedTo = middle;
    }

    /** No edge starts or ends within a slab, but edges may cross there. */
    private void slab(double from, double to) {
        double u0 = from;
        double u1 = to;
        while (u0 < to) {
            sort((u0 + u1) / 2);
            double crossing = firstCrossing(u0, u1);
            if (crossing < u1) {
                u1 = crossing;
            } else {
                collect(u0, u1);
                u0 = u1;
                u1 = to;
            }
        }
    }

    private void sort(double u) {
        long moves = 0;
        for (int i = 0; i < activeCount; i++) {
            int edge = active[i];
            double height = edges[edge].v(u);
            int j = i;
            for (; j > 0 && heights[j - 1] > height; j--) {
                heights[j] = heights[j - 1];
                active[j] = active[j - 1];
            }
            heights[j] = height;
            active[j] = edge;
            moves += i - j;
        }
        budget.spend(moves + 10L * activeCount + 1);
    }

    /** If any edges cross, two neighbours do. */
    private double firstCrossing(double u0, double u1) {
        double first = u1;
        for (int i = 1; i < activeCount; i++) {
            double left = edges[active[i]].v(u0) - edges[active[i - 1]].v(u0);
            double right = edges[active[i]].v(u1) - edges[active[i - 1]].v(u1);
            if (left * right < 0) {
                double u = u0 + (u1 - u0) * left / (left - right);
                first = u > u0 + NARROWEST && u < first - NARROWEST && Math.abs(left - right) > NARROWEST ? u : first;
            }
        }
        return first;
    }

    /** Edges that lie on one another are passed together, and the earliest added stands for them. */
    private void collect(double u0, double u1) {
        int regions = 0;
        int bottom = -1;
        for (int i = 0; i < activeCount; ) {
            Edge lowest = edges[active[i]];
            int chosen = active[i];
            do {
                chosen = Math.min(chosen, active[i]);
                regions ^= edges[active[i++]].regions;
            } while (i < activeCount
                    && edges[active[i]].v(u0) - lowest.v(u0) < TOLERANCE
                    && edges[active[i]].v(u1) - lowest.v(u1) < TOLERANCE);
            boolean kept = (rule >> regions & 1) != 0;
            droppedAny |= !kept && (regions & 1) != 0 && u1 - u0 > TOLERANCE / 4;
            if (kept && bottom < 0) {
                bottom = chosen;
            } else if (!kept && bottom >= 0) {
                keep(bottom, edges[chosen], u0, u1);
                bottom = -1;
            }
        }
    }

    private void keep(int bottom, Edge top, double u0, double u1) {
        Piece before = latest[bottom];
        if (before != null && before.top == top && u0 - before.u1 < TOLERANCE) {
            before.u1 = u1;
        } else {
            budget.allot(4);
            latest[bottom] = new Piece(edges[bottom], top, u0, u1);
            cells.add(latest[bottom]);
        }
    }
}
