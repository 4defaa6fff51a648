package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * Differences and intersections of solids, face by face: each face is overlaid, in its own plane, with the cross
 * section of the other solid. Sections are taken just above and just below the plane, which settles flush faces
 * without relying on how any face is wound.
 */
final class Booleans {
    private static final double TOLERANCE = TrapezoidSplitter.TOLERANCE;

    // The regions of an overlay.
    private static final int FACE = 1;
    private static final int OTHER_ABOVE = 2;
    private static final int OTHER_BELOW = 4;
    private static final int OWN_ABOVE = 8;

    private enum Keep {
        /** Where the other solid is not on the inner side of the face. */
        UNCOVERED,
        COVERED,
        /** Where the other solid is on both sides. */
        BURIED
    }

    private final MeshingBudget budget;

    Booleans(MeshingBudget budget) {
        this.budget = budget;
    }

    /** The cutters must be closed. What is cut away entirely is left out. */
    List<Polyhedron> difference(List<Polyhedron> solids, List<Polyhedron> cutters) {
        List<Bounds> reach = new ArrayList<>();
        for (Polyhedron cutter : cutters) {
            reach.add(Bounds.around(List.of(cutter)));
        }
        List<Polyhedron> results = new ArrayList<>();
        for (Polyhedron solid : solids) {
            Bounds bounds = Bounds.around(List.of(solid));
            Polyhedron rest = solid;
            boolean whole = true;
            budget.spend(cutters.size());
            for (int i = 0; i < cutters.size(); i++) {
                if (bounds.touches(reach.get(i), TOLERANCE)) {
                    rest = combine(whole ? flat(solid) : rest, flat(cutters.get(i)), Keep.UNCOVERED);
                    whole = false;
                }
            }
            if (!rest.faces().isEmpty()) {
                results.add(rest);
            }
        }
        return results;
    }

    List<Polyhedron> intersection(List<Polyhedron> solids, List<Polyhedron> cutters) {
        List<Polyhedron> results = new ArrayList<>();
        for (Polyhedron solid : solids) {
            for (Polyhedron cutter : cutters) {
                Polyhedron common = combine(flat(solid), flat(cutter), Keep.COVERED);
                if (!common.faces().isEmpty()) {
                    results.add(common);
                }
            }
        }
        return results;
    }

    private Polyhedron flat(Polyhedron solid) {
        return Faces.flattened(solid, TOLERANCE / 2, budget);
    }

    private Polyhedron combine(Polyhedron solid, Polyhedron cutter, Keep keep) {
        List<Face> faces = new ArrayList<>();
        trimFaces(solid, cutter, keep, faces);
        if (solid.closed()) {
            trimFaces(cutter, solid, Keep.BURIED, faces);
        }
        return new Polyhedron(faces, solid.closed());
    }

    private void trimFaces(Polyhedron own, Polyhedron other, Keep keep, List<Face> kept) {
        Bounds reach = Bounds.around(List.of(other));
        budget.spend(20L * (own.faces().size() + other.faces().size()));
        for (Face face : own.faces()) {
            if (new Bounds().add(face.loops().get(0)).touches(reach, TOLERANCE)) {
                trim(face, own, other, keep, kept);
            } else if (keep == Keep.UNCOVERED) {
                kept.add(face);
            }
        }
    }

    private void trim(Face face, Polyhedron own, Polyhedron other, Keep keep, List<Face> kept) {
        Transform plane = Faces.planeOf(face.loops().get(0));
        if (plane == null) {
            return;
        }
        Segments overlay = new Segments();
        for (double[] loop : face.loops()) {
            overlay.addLoop(loop, plane, FACE);
        }
        PlaneCut section = new PlaneCut(plane, face, overlay, budget);
        if (section.isFlushWith(other)) {
            section.add(other, true, OTHER_ABOVE);
            section.add(other, false, OTHER_BELOW);
            if (keep != Keep.BURIED && own.closed()) {
                section.add(own, true, OWN_ABOVE);
            }
        } else {
            section.add(other, true, OTHER_ABOVE | OTHER_BELOW);
        }
        TrapezoidSplitter sweep = new TrapezoidSplitter(overlay, rule(keep, own.closed()), budget);
        List<TrapezoidSplitter.Piece> cells = sweep.sweep(section.window.minX, section.window.maxX);
        if (!sweep.droppedAny() && !cells.isEmpty()) {
            kept.add(face);
            return;
        }
        for (TrapezoidSplitter.Piece cell : cells) {
            double[] loop = Polylines.loop(cell.flatCorners());
            if (loop.length >= 9) {
                kept.add(new Face(List.of(plane.apply(loop))));
            }
        }
    }

    /** A mere surface has no inner side, so either counts. */
    private static int rule(Keep keep, boolean closed) {
        int rule = 0;
        for (int regions = FACE; regions < 16; regions += 2) {
            boolean above = (regions & OTHER_ABOVE) != 0;
            boolean below = (regions & OTHER_BELOW) != 0;
            boolean covered = closed ? ((regions & OWN_ABOVE) != 0 ? above : below) : (above || below);
            if (keep == Keep.BURIED ? (above && below) : covered == (keep == Keep.COVERED)) {
                rule |= 1 << regions;
            }
        }
        return rule;
    }
}
