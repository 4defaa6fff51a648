package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.step.Entity;

/** A shape in the making, in local coordinates: what has been read, and where the rest should be. */
final class ShapeBuilder {
    private static final int MOST_FACES_OF_A_REMNANT = 500;

    List<Polyhedron> solids = new ArrayList<>();
    final Bounds lost = new Bounds();

    /** The first that was met. */
    @Nullable
    String problem;

    void fail(String cause) {
        problem = problem == null ? cause : problem;
    }

    void add(ShapeBuilder part, Transform transform) {
        solids.addAll(transform.apply(part.solids));
        addLosses(part, transform);
    }

    void addLosses(ShapeBuilder part, Transform transform) {
        lost.add(transform.apply(part.lost.corners()));
        if (part.problem != null) {
            fail(part.problem);
        }
    }

    /** Drops empty solids, and joins loose surfaces if they close together: some exporters write each face apart. */
    void tidy() {
        List<Polyhedron> kept = new ArrayList<>(solids.size());
        List<Polyhedron> open = new ArrayList<>();
        List<Face> loose = new ArrayList<>();
        for (Polyhedron solid : solids) {
            if (!solid.faces().isEmpty()) {
                (solid.closed() ? kept : open).add(solid);
                loose.addAll(solid.closed() ? List.of() : solid.faces());
            }
        }
        if (open.size() > 1 && Closure.isClosed(loose)) {
            kept.add(new Polyhedron(loose, true));
        } else {
            kept.addAll(open);
        }
        solids = kept;
    }

    /** A great heap of faces that ran into the limits is of no use, and would stay in memory. */
    void giveUpIfHuge() {
        long faces = 0;
        for (Polyhedron solid : solids) {
            faces += solid.faces().size();
        }
        if (faces > MOST_FACES_OF_A_REMNANT) {
            lost.add(Bounds.around(solids).corners());
            solids = new ArrayList<>();
        }
    }

    /** The solids, for cutting with. */
    List<Polyhedron> cutters(Entity source) {
        for (Polyhedron solid : solids) {
            if (!solid.closed()) {
                throw new UnreadableItem(source, "should cut it, but encloses no volume");
            }
        }
        return solids;
    }

    /** Without any hint of where the lost part lies, the origin of the placement stands for it. */
    Shape inWorld(Transform placement) {
        List<Polyhedron> placed = placement.apply(solids);
        Bounds all = Bounds.around(placed).add(placement.apply(lost.corners()));
        if (!(all.diagonal() < Measures.FARTHEST_M) || (all.isEmpty() && !placed.isEmpty())) {
            return new Shape(List.of(), null, problem == null ? "it is larger than the limit of 100,000 km" : problem);
        }
        if (problem != null && all.isEmpty()) {
            all.add(Vec.flat(placement.origin));
        }
        return new Shape(placed, all.box(), problem);
    }
}
