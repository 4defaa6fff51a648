package org.raincheck.ifc.geometry;

import java.util.List;

/** Adds to an overlay the lines in which solids meet the plane of a face. Corners within tolerance lie in it. */
final class PlaneCut {
    /** The face's bounds within the plane. */
    final Bounds window = new Bounds();

    private final Transform plane;
    private final Segments overlay;
    private final MeshingBudget budget;
    private final double originX;
    private final double originY;
    private final double originZ;
    private final double normalX;
    private final double normalY;
    private final double normalZ;

    PlaneCut(Transform plane, Face face, Segments overlay, MeshingBudget budget) {
        this.plane = plane;
        this.overlay = overlay;
        this.budget = budget;
        this.originX = plane.origin.x();
        this.originY = plane.origin.y();
        this.originZ = plane.origin.z();
        this.normalX = plane.z.x();
        this.normalY = plane.z.y();
        this.normalZ = plane.z.z();
        Transform intoPlane = plane.inverse();
        for (double[] loop : face.loops()) {
            window.add(intoPlane.apply(loop));
        }
    }

    private double height(double[] loop, int i) {
        double height =
                (loop[i] - originX) * normalX + (loop[i + 1] - originY) * normalY + (loop[i + 2] - originZ) * normalZ;
        return height < TrapezoidSplitter.TOLERANCE && height > -TrapezoidSplitter.TOLERANCE ? 0 : height;
    }

    /** Whether some face has three corners in the plane; only then can the sections above and below it differ. */
    boolean isFlushWith(Polyhedron solid) {
        for (Face face : solid.faces()) {
            double[] loop = face.loops().get(0);
            int inPlane = 0;
            for (int i = 0; i < loop.length; i += 3) {
                if (height(loop, i) == 0 && ++inPlane == 3) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A face's crossings lie in one line, so any way of pairing them bounds the same region by the even-odd rule. */
    void add(Polyhedron solid, boolean above, int regions) {
        long corners = 0;
        for (Face face : solid.faces()) {
            Vec pending = null;
            List<double[]> loops = face.loops();
            for (int each = 0; each < loops.size(); each++) {
                double[] loop = loops.get(each);
                corners += loop.length;
                double before = height(loop, loop.length - 3);
                for (int from = loop.length - 3, to = 0; to < loop.length; from = to, to += 3) {
                    double after = height(loop, to);
                    if (above ? (before > 0) != (after > 0) : (before < 0) != (after < 0)) {
                        Vec point =
                                plane.local(Vec.at(loop, from).towards(Vec.at(loop, to), before / (before - after)));
                        if (pending != null) {
                            add(pending, point, regions);
                        }
                        pending = pending == null ? point : null;
                    }
                    before = after;
                }
            }
        }
        budget.spend(corners);
    }

    /** The sweep counts from below, so what is above or beside the face cannot matter. */
    private void add(Vec from, Vec to, int regions) {
        boolean beside =
                (from.x() < window.minX && to.x() < window.minX) || (from.x() > window.maxX && to.x() > window.maxX);
        double top = window.maxY + TrapezoidSplitter.TOLERANCE;
        if (!beside && (from.y() < top || to.y() < top)) {
            overlay.add(from, to, from, to, regions);
        }
    }
}
