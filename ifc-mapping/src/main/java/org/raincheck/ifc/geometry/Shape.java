package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;

/**
 * The geometry of a product, in metres and world coordinates.
 *
 * @param solids what could be read; they may overlap, so tell inside from outside for each one separately
 * @param bounds around the solids; with a problem, also around the best guess of where the rest is. Null if there is no
 *     geometry, or not even the placement can be read
 * @param problem why some or all could not be read, as a clause such as {@code #12=IFCDIRECTION points nowhere}
 */
public record Shape(
        List<Polyhedron> solids,
        @Nullable Box bounds,
        @Nullable String problem) {
    /** For a product that has no such geometry, which is no problem. */
    public static final Shape NONE = new Shape(List.of(), null, null);

    public static Shape of(List<Polyhedron> solids) {
        return new Shape(solids, Bounds.around(solids).box(), null);
    }

    /** This shape as the readable part of one whose remainder lies somewhere in the box. */
    public Shape withProblem(String cause, @Nullable Box whereabouts) {
        Box all = bounds == null ? whereabouts : whereabouts == null ? bounds : bounds.union(whereabouts);
        return new Shape(solids, all, problem == null ? cause : problem);
    }

    /** Of all solids together. */
    public List<Face> faces() {
        if (solids.size() == 1) {
            return solids.get(0).faces();
        }
        List<Face> faces = new ArrayList<>();
        for (Polyhedron solid : solids) {
            faces.addAll(solid.faces());
        }
        return faces;
    }
}
