package org.raincheck.ifc.geometry;

import java.util.List;

/** Measures shapes whose faces may be wound either way. */
final class Gauge {
    private Gauge() {}

    /** By the divergence theorem. A face looks outward, up or down, if an even number of others lie that way. */
    static double volume(Shape shape) {
        double volume = 0;
        for (Polyhedron solid : shape.solids()) {
            double base = Bounds.around(List.of(solid)).minZ;
            for (Face face : solid.closed() ? solid.faces() : List.<Face>of()) {
                volume += prismsUnder(face, solid, base);
            }
        }
        return volume;
    }

    private static double prismsUnder(Face face, Polyhedron solid, double base) {
        if (isUpright(face)) {
            return 0;
        }
        Segments edges = new Segments();
        Transform plan = Transform.shift(Polylines.first(face.loops().get(0)));
        for (double[] loop : face.loops()) {
            edges.addLoop(loop, plan, 1);
        }
        double volume = 0;
        for (TrapezoidSplitter.Piece cell : TrapezoidSplitter.inside(edges, new MeshingBudget())) {
            Vec[] corners = cell.cornersInSpace();
            for (int i = 1; i <= 2; i++) {
                double area = Math.abs(Vec.areaOf(Vec.flat(corners[0], corners[i], corners[i + 1]))
                                .z())
                        / 2;
                Vec probe = corners[0].towards(corners[i], 0.4711).towards(corners[i + 1], 0.3137);
                double height = (corners[0].z() + corners[i].z() + corners[i + 1].z()) / 3 - base;
                volume += area * height * (facesAbove(solid, face, probe) % 2 == 0 ? 1 : -1);
            }
        }
        return volume;
    }

    private static int facesAbove(Polyhedron solid, Face own, Vec point) {
        int count = 0;
        boolean earlier = true;
        for (Face face : solid.faces()) {
            earlier &= face != own;
            if (face != own && Faces.coversInPlan(face, point) && !isUpright(face)) {
                Vec normal = Vec.areaOf(face.loops().get(0));
                double rise = Polylines.first(face.loops().get(0)).minus(point).dot(normal) / normal.z();
                count += rise > (earlier ? -1e-7 : 1e-7) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean isUpright(Face face) {
        Vec area = Vec.areaOf(face.loops().get(0));
        return Math.abs(area.z()) <= 1e-7 * area.length();
    }

    static double area(Shape shape) {
        return area(shape, false);
    }

    /** Of all faces, so twice the plan area of a simple solid. */
    static double areaInPlan(Shape shape) {
        return area(shape, true);
    }

    private static double area(Shape shape, boolean inPlan) {
        double area = 0;
        for (Face face : shape.faces()) {
            for (int i = 0; i < face.loops().size(); i++) {
                Vec loop = Vec.areaOf(face.loops().get(i));
                area += (i == 0 ? 0.5 : -0.5) * (inPlan ? Math.abs(loop.z()) : loop.length());
            }
        }
        return area;
    }
}
