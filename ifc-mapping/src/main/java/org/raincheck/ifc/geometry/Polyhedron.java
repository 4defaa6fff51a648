package org.raincheck.ifc.geometry;

import java.util.List;

/**
 * One piece of a shape. Faces may be wound either way, and may meet in T-junctions.
 *
 * @param closed whether the faces enclose a volume, so that a line is inside after an odd number of them; if not, they
 *     are a mere surface
 */
public record Polyhedron(List<Face> faces, boolean closed) {
    /** For faces of which it is not known whether they close. */
    public static Polyhedron of(List<Face> faces) {
        return new Polyhedron(faces, Closure.isClosed(faces));
    }
}
