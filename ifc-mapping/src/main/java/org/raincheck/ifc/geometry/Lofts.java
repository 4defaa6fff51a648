package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;

/** Joins successive positions of a profile, or of a line, corner to corner. */
final class Lofts {
    private Lofts() {}

    static Polyhedron prism(Face base, Vec along, MeshingBudget budget) {
        return solid(List.of(base, Transform.shift(along).apply(base)), true, budget);
    }

    static Polyhedron box(Vec min, Vec max, MeshingBudget budget) {
        double z = min.z();
        double[] base = {min.x(), min.y(), z, max.x(), min.y(), z, max.x(), max.y(), z, min.x(), max.y(), z};
        return prism(new Face(List.of(base)), new Vec(0, 0, max.z() - z), budget);
    }

    /** The sections must have the same corners. Without caps, the last must equal the first. */
    static Polyhedron solid(List<Face> sections, boolean capped, MeshingBudget budget) {
        List<Face> faces = new ArrayList<>();
        if (capped) {
            Faces.add(faces, sections.get(0).loops(), Faces.WARP_M, budget);
            Faces.add(faces, sections.get(sections.size() - 1).loops(), Faces.WARP_M, budget);
        }
        for (int step = 1; step < sections.size(); step++) {
            List<double[]> from = sections.get(step - 1).loops();
            for (int loop = 0; loop < from.size(); loop++) {
                band(from.get(loop), sections.get(step).loops().get(loop), true, faces, budget);
            }
        }
        return new Polyhedron(faces, true);
    }

    static void band(double[] from, double[] to, boolean closed, List<Face> faces, MeshingBudget budget) {
        budget.allot(4L * from.length / 3);
        for (int j = closed ? 0 : 3; j < from.length; j += 3) {
            int i = (j == 0 ? from.length : j) - 3;
            double[] quad = {
                from[i], from[i + 1], from[i + 2], from[j], from[j + 1], from[j + 2],
                to[j], to[j + 1], to[j + 2], to[i], to[i + 1], to[i + 2]
            };
            Faces.add(faces, List.of(Polylines.loop(quad)), Faces.WARP_M, budget);
        }
    }

    /** Turns a profile about the z axis of a frame, while it changes evenly into another with the same corners. */
    static Polyhedron revolved(Face start, Face end, Transform axis, double angleRad, MeshingBudget budget) {
        Face first = axis.inverse().apply(start);
        Face last = axis.inverse().apply(end);
        double radius = 0;
        double[] outer = first.loops().get(0);
        for (int i = 0; i < outer.length; i += 3) {
            radius = Math.max(radius, Vec.at(outer, i).across(Vec.Z).length());
        }
        boolean full = Math.abs(angleRad) > Conic.TURN - 1e-4;
        double sweep = full ? Conic.TURN : angleRad;
        int steps = Conic.chords(radius, sweep);
        budget.allot((long) steps * Faces.cornersOf(start));
        List<Face> sections = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double angle = sweep * step / steps;
            Transform turn = Transform.frame(Vec.ZERO, Vec.Z, new Vec(Math.cos(angle), Math.sin(angle), 0));
            sections.add(axis.of(turn).apply(blend(first, last, (double) step / steps)));
        }
        return solid(sections, !full || !start.equals(end), budget);
    }

    private static Face blend(Face from, Face to, double fraction) {
        List<double[]> loops = new ArrayList<>();
        for (int each = 0; each < from.loops().size(); each++) {
            double[] loop = from.loops().get(each).clone();
            for (int i = 0; i < loop.length; i++) {
                loop[i] += fraction * (to.loops().get(each)[i] - loop[i]);
            }
            loops.add(loop);
        }
        return new Face(loops);
    }
}
