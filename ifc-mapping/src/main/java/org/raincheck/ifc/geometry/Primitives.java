package org.raincheck.ifc.geometry;

import java.util.List;
import org.raincheck.ifc.step.Entity;

/** The solids of constructive geometry: blocks, pyramids, cylinders, cones, spheres and half-spaces. */
record Primitives(Measures measures, Curves curves, MeshingBudget budget) {
    private static final double MARGIN_M = 1;

    List<Polyhedron> solid(Entity item) {
        double first = measures.positiveLength(item, 1);
        Polyhedron solid = switch (item.type()) {
            case "IFCBLOCK" -> Lofts.box(Vec.ZERO, new Vec(first, size(item, 2), size(item, 3)), budget);
            case "IFCRECTANGULARPYRAMID" -> pyramid(first / 2, size(item, 2) / 2, size(item, 3));
            case "IFCRIGHTCIRCULARCYLINDER" -> Lofts.prism(disc(size(item, 2)), Vec.Z.times(first), budget);
            case "IFCRIGHTCIRCULARCONE" -> pointed(disc(size(item, 2)), Vec.Z.times(first));
            default -> sphere(first);
        };
        return measures.position(item, 0).apply(List.of(solid));
    }

    List<Polyhedron> boundingBox(Entity box) {
        Vec corner = measures.point(Attributes.ref(box, 0));
        Vec size = new Vec(measures.length(box, 1), measures.length(box, 2), measures.length(box, 3));
        return List.of(Lofts.box(corner, corner.plus(size), budget));
    }

    private double size(Entity item, int index) {
        return measures.positiveLength(item, index);
    }

    private static Face disc(double radius) {
        return new Face(List.of(ParametricProfile.ellipse(radius, radius)));
    }

    /** Like a block, it has a corner at its origin. */
    private Polyhedron pyramid(double halfX, double halfY, double height) {
        Face base = new Face(List.of(ParametricProfile.rectangle(halfX, halfY, 0)));
        return pointed(Transform.shift(new Vec(halfX, halfY, 0)).apply(base), new Vec(halfX, halfY, height));
    }

    private Polyhedron pointed(Face base, Vec apex) {
        Face tip = new Transform(apex, Vec.ZERO, Vec.ZERO, Vec.ZERO).apply(base);
        return Lofts.solid(List.of(base, tip), true, budget);
    }

    private Polyhedron sphere(double radius) {
        Face half = new Face(List.of(Conic.circle(radius).arc(-Math.PI / 2, Math.PI / 2, true)));
        return Lofts.revolved(half, half, Transform.frame(Vec.ZERO, Vec.Y, Vec.X), Conic.TURN, budget);
    }

    static boolean isHalfSpace(Entity item) {
        return item.type().equals("IFCHALFSPACESOLID") || item.type().endsWith("HALFSPACE");
    }

    /** As much of a half-space as can meet these solids. */
    List<Polyhedron> halfSpace(Entity item, List<Polyhedron> solids) {
        Transform plane = measures.position(Attributes.ref(item, 0, "IFCPLANE"), 0);
        boolean below = Attributes.flag(item, 1);
        double[] corners = Bounds.around(solids).corners();
        Bounds reach = new Bounds().add(plane.inverse().apply(corners));
        if (below ? reach.minZ >= 0 : reach.maxZ <= 0) {
            return List.of();
        }
        Vec min = new Vec(reach.minX - MARGIN_M, reach.minY - MARGIN_M, below ? reach.minZ - MARGIN_M : 0);
        Vec max = new Vec(reach.maxX + MARGIN_M, reach.maxY + MARGIN_M, below ? 0 : reach.maxZ + MARGIN_M);
        List<Polyhedron> box = plane.apply(List.of(Lofts.box(min, max, budget)));
        if (!item.type().equals("IFCPOLYGONALBOUNDEDHALFSPACE")) {
            return box;
        }
        Transform position = measures.position(item, 2);
        Bounds height = new Bounds().add(position.inverse().apply(corners));
        double[] boundary =
                Transform.shift(Vec.Z.times(height.minZ - MARGIN_M)).apply(curves.loop(Attributes.ref(item, 3)));
        Polyhedron prism =
                Lofts.prism(new Face(List.of(boundary)), Vec.Z.times(height.maxZ - height.minZ + 2 * MARGIN_M), budget);
        return new Booleans(budget).intersection(position.apply(List.of(prism)), box);
    }
}
