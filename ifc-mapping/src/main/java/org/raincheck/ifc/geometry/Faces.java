package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes planar faces out of loops that may be in any order, degenerate or warped. */
final class Faces {
    /** Coordinates that were rounded to the millimetre stay within this of their plane. */
    static final double WARP_M = 0.002;

    private static final double LEAST_DOUBLE_AREA_M2 = 1e-12;

    private Faces() {}

    static int cornersOf(Face face) {
        int corners = 0;
        for (int i = 0; i < face.loops().size(); i++) {
            corners += face.loops().get(i).length / 3;
        }
        return corners;
    }

    /** Exporters do not always mark the outer loop, or mark the wrong one. */
    static List<double[]> outerFirst(List<double[]> loops) {
        int outer = 0;
        double largest = 0;
        for (int i = 0; loops.size() > 1 && i < loops.size(); i++) {
            double area = Vec.areaOf(loops.get(i)).length();
            outer = area > largest ? i : outer;
            largest = Math.max(area, largest);
        }
        if (outer > 0) {
            Collections.swap(loops, 0, outer);
        }
        return loops;
    }

    /** Adds a face with these corners unless it has no area, in triangles if it is warped. */
    static void add(List<Face> faces, MeshingBudget budget, Vec... corners) {
        add(faces, List.of(Polylines.loop(Vec.flat(corners))), WARP_M, budget);
    }

    static void add(List<Face> faces, List<double[]> loops, double warpM, MeshingBudget budget) {
        double[] outer = loops.get(0);
        Vec area = Vec.areaOf(outer);
        double size = area.length();
        if (!(size > LEAST_DOUBLE_AREA_M2)) {
            return;
        }
        if ((outer.length == 9 && loops.size() == 1) || warp(loops, area) <= warpM * size) {
            faces.add(new Face(loops));
        } else if (outer.length == 12 && loops.size() == 1) {
            addHalves(faces, outer, area, budget);
        } else {
            addStrips(faces, loops, warpM, budget);
        }
    }

    /** The distance from the lowest corner to the highest, times the length of the normal. */
    private static double warp(List<double[]> loops, Vec normal) {
        double[] first = loops.get(0);
        double low = 0;
        double high = 0;
        for (int each = 0; each < loops.size(); each++) {
            double[] loop = loops.get(each);
            for (int i = 0; i < loop.length; i += 3) {
                double height = (loop[i] - first[0]) * normal.x()
                        + (loop[i + 1] - first[1]) * normal.y()
                        + (loop[i + 2] - first[2]) * normal.z();
                low = height < low ? height : low;
                high = height > high ? height : high;
            }
        }
        return high - low;
    }

    /** Along the diagonal that lies inside. */
    private static void addHalves(List<Face> faces, double[] quad, Vec area, MeshingBudget budget) {
        Vec a = Vec.at(quad, 0);
        Vec b = Vec.at(quad, 3);
        Vec c = Vec.at(quad, 6);
        Vec d = Vec.at(quad, 9);
        boolean inside = Vec.areaOf(Vec.flat(a, b, c)).dot(area) > 0
                && Vec.areaOf(Vec.flat(a, c, d)).dot(area) > 0;
        add(faces, budget, a, b, inside ? c : d);
        add(faces, budget, inside ? a : b, c, d);
    }

    /** Every corner of a strip lies on an edge of the face, so the face still meets its neighbours. */
    private static void addStrips(List<Face> faces, List<double[]> loops, double warpM, MeshingBudget budget) {
        Transform plane = planeOf(loops.get(0));
        if (plane == null) {
            return;
        }
        Segments edges = new Segments();
        for (double[] loop : loops) {
            edges.addLoop(loop, plane, 1);
        }
        for (TrapezoidSplitter.Piece cell : TrapezoidSplitter.inside(edges, budget)) {
            Vec[] corners = cell.cornersInSpace();
            add(faces, List.of(Polylines.loop(Vec.flat(corners))), warpM, budget);
        }
    }

    /** A frame in the loop's plane, with x along its longest edge; null if it has no area. */
    static @Nullable Transform planeOf(double[] loop) {
        Vec area = Vec.areaOf(loop);
        if (!(area.length() > LEAST_DOUBLE_AREA_M2)) {
            return null;
        }
        int longest = 0;
        double greatest = 0;
        for (int i = 0; i < loop.length; i += 3) {
            int next = (i + 3) % loop.length;
            double x = loop[next] - loop[i];
            double y = loop[next + 1] - loop[i + 1];
            double z = loop[next + 2] - loop[i + 2];
            // With a margin, so that rounding never decides between equal edges.
            if (x * x + y * y + z * z > 1.001 * greatest) {
                greatest = x * x + y * y + z * z;
                longest = i;
            }
        }
        Vec origin = Vec.at(loop, longest);
        return Transform.frame(
                origin, area.unit(), Vec.at(loop, (longest + 3) % loop.length).minus(origin));
    }

    /** Whether a vertical line through the point meets the face, by the even-odd rule. */
    static boolean coversInPlan(Face face, Vec point) {
        boolean inside = false;
        for (double[] loop : face.loops()) {
            for (int from = loop.length - 3, to = 0; to < loop.length; from = to, to += 3) {
                if ((loop[from + 1] > point.y()) != (loop[to + 1] > point.y())) {
                    double fraction = (point.y() - loop[from + 1]) / (loop[to + 1] - loop[from + 1]);
                    inside ^= loop[from] + fraction * (loop[to] - loop[from]) > point.x();
                }
            }
        }
        return inside;
    }

    /** With every face flat to within this much. */
    static Polyhedron flattened(Polyhedron solid, double warpM, MeshingBudget budget) {
        List<Face> faces = new ArrayList<>(solid.faces().size());
        for (Face face : solid.faces()) {
            add(faces, face.loops(), warpM, budget);
        }
        return new Polyhedron(faces, solid.closed());
    }
}
