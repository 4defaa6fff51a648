package org.raincheck.ifc.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.building.Outline;
import org.raincheck.building.Point;

/** Traces the border of a set of trapezoids. */
final class Rings {
    private static final double STRAIGHT_M = 1e-3;

    private Rings() {}

    /** An end of a trapezoid's low or high edge. Ends 2n and 2n + 1 belong to one edge. */
    private record End(int number, double u, double v) implements Comparable<End> {
        @Override
        public int compareTo(End other) {
            return u != other.u ? Double.compare(u, other.u) : Double.compare(v, other.v);
        }
    }

    /** Along each cut the border joins the ends in pairs, from the lowest up, so every end lies on one closed ring. */
    static Outline trace(List<Trapezoid> trapezoids, Frame frame) {
        End[] ends = new End[4 * trapezoids.size()];
        for (int i = 0; i < ends.length; i += 4) {
            Trapezoid piece = trapezoids.get(i / 4);
            ends[i] = new End(i, piece.left(), piece.lowLeft());
            ends[i + 1] = new End(i + 1, piece.right(), piece.lowRight());
            ends[i + 2] = new End(i + 2, piece.left(), piece.highLeft());
            ends[i + 3] = new End(i + 3, piece.right(), piece.highRight());
        }
        End[] sorted = ends.clone();
        Arrays.sort(sorted);
        int[] partner = new int[ends.length];
        for (int i = 0; i < sorted.length; i++) {
            partner[sorted[i].number] = sorted[i ^ 1].number;
        }
        boolean[] visited = new boolean[ends.length];
        List<List<Outline.Corner>> rings = new ArrayList<>();
        for (End start : sorted) {
            List<End> ring = new ArrayList<>();
            for (int at = start.number; !visited[at]; at = partner[at ^ 1]) {
                visited[at] = true;
                visited[at ^ 1] = true;
                append(ends[at], ring);
                append(ends[at ^ 1], ring);
            }
            while (ring.size() > 2 && isStraight(ring.get(ring.size() - 2), ring.get(ring.size() - 1), ring.get(0))) {
                ring.remove(ring.size() - 1);
            }
            if (ring.size() > 2) {
                rings.add(inModel(ring, frame));
            }
        }
        return new Outline(List.copyOf(rings));
    }

    private static void append(End corner, List<End> ring) {
        while (ring.size() > 1 && isStraight(ring.get(ring.size() - 2), ring.get(ring.size() - 1), corner)) {
            ring.remove(ring.size() - 1);
        }
        ring.add(corner);
    }

    private static boolean isStraight(End before, End corner, End after) {
        double u = after.u - before.u;
        double v = after.v - before.v;
        double twiceArea = Math.abs((corner.u - before.u) * v - (corner.v - before.v) * u);
        return twiceArea <= STRAIGHT_M * Math.sqrt(u * u + v * v);
    }

    private static List<Outline.Corner> inModel(List<End> ring, Frame frame) {
        List<Outline.Corner> corners = new ArrayList<>(ring.size());
        for (End corner : ring) {
            Point point = frame.toModel(corner.u, corner.v, 0);
            corners.add(new Outline.Corner(point.xM(), point.yM()));
        }
        return List.copyOf(corners);
    }
}
