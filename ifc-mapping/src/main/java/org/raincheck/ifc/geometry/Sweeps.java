package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.raincheck.ifc.step.Entity;

/** Solids and surfaces that are made by moving a profile. */
final class Sweeps {
    private final Measures measures;
    private final Curves curves;
    private final Profiles profiles;
    private final MeshingBudget budget;

    Sweeps(Measures measures, Curves curves, Profiles profiles, MeshingBudget budget) {
        this.measures = measures;
        this.curves = curves;
        this.profiles = profiles;
        this.budget = budget;
    }

    List<Polyhedron> extruded(Entity solid) {
        if (Profiles.isOpen(Attributes.ref(solid, 0))) {
            return extrudedSurface(solid);
        }
        Vec along = extrusion(solid);
        if (Math.abs(along.z()) < 1e-9) {
            throw new UnreadableItem(solid, "has no depth");
        }
        Transform position = measures.position(solid, 1);
        Transform far = position.of(Transform.shift(along));
        List<Face> starts = profiles.faces(Attributes.ref(solid, 0));
        List<Face> ends = endsOf(solid, starts);
        List<Polyhedron> solids = new ArrayList<>(starts.size());
        for (int i = 0; i < starts.size(); i++) {
            solids.add(Lofts.solid(List.of(position.apply(starts.get(i)), far.apply(ends.get(i))), true, budget));
        }
        return solids;
    }

    List<Polyhedron> extrudedSurface(Entity surface) {
        double[] line = profiles.line(Attributes.ref(surface, 0));
        List<Face> faces = new ArrayList<>();
        Lofts.band(line, Transform.shift(extrusion(surface)).apply(line), false, faces, budget);
        return measures.position(surface, 1).apply(List.of(new Polyhedron(faces, false)));
    }

    private Vec extrusion(Entity swept) {
        return Measures.direction(swept, 2).times(measures.length(swept, 3));
    }

    List<Polyhedron> revolved(Entity solid) {
        Attributes.ref(solid, 2, "IFCAXIS1PLACEMENT");
        double angle = Attributes.number(solid, 3);
        List<Face> starts = profiles.faces(Attributes.ref(solid, 0));
        List<Face> ends = endsOf(solid, starts);
        List<Polyhedron> solids = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            double angleRad = angle * measures.angleFactor(Math.abs(angle));
            solids.add(Lofts.revolved(starts.get(i), ends.get(i), measures.position(solid, 2), angleRad, budget));
        }
        return measures.position(solid, 1).apply(solids);
    }

    /** The profile at the far end, with as many corners as at the near one. */
    private List<Face> endsOf(Entity solid, List<Face> starts) {
        if (!solid.type().endsWith("TAPERED")) {
            return starts;
        }
        List<Face> ends = profiles.faces(Attributes.ref(solid, 4));
        List<Face> matched = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            List<double[]> from = starts.get(i).loops();
            if (ends.size() != starts.size() || ends.get(i).loops().size() != from.size()) {
                throw new UnreadableItem(solid, "joins profiles that do not match");
            }
            List<double[]> loops = new ArrayList<>();
            for (int loop = 0; loop < from.size(); loop++) {
                loops.add(resampled(ends.get(i).loops().get(loop), from.get(loop).length / 3));
            }
            matched.add(new Face(loops));
        }
        return matched;
    }

    /** Circles of different sizes come with different numbers of chords. */
    private static double[] resampled(double[] loop, int corners) {
        double[] closed = Polylines.joined(List.of(loop, Vec.flat(Polylines.first(loop))));
        double[] points = new double[3 * corners];
        for (int i = 0; i < corners; i++) {
            Polylines.at(closed, (double) i * Polylines.segments(closed) / corners)
                    .put(points, 3 * i);
        }
        return points;
    }

    List<Polyhedron> disk(Entity solid) {
        Face ring = new Face(ParametricProfile.ring(measures.positiveLength(solid, 1), measures.length(solid, 2, 0)));
        return List.of(along(solid, curves.directrix(solid, 0, 3), ring, (tangent, previous) -> previous));
    }

    /** The profile's x axis follows a fixed direction, or the normal of a surface that holds the path. */
    List<Polyhedron> alongDirectrix(Entity solid) {
        Entity reference = Attributes.ref(solid, 5);
        BinaryOperator<Vec> xAxis;
        if (reference.type().equals("IFCSURFACEOFLINEAREXTRUSION")) {
            Vec ruling = measures.position(reference, 1).turn(Measures.direction(reference, 2));
            xAxis = (tangent, previous) -> tangent.cross(ruling);
        } else {
            Vec fixed = reference.type().equals("IFCPLANE")
                    ? measures.position(reference, 0).z
                    : Measures.direction(solid, 5);
            xAxis = (tangent, previous) -> fixed;
        }
        double[] path = curves.directrix(solid, 2, 3);
        List<Polyhedron> solids = new ArrayList<>();
        for (Face profile : profiles.faces(Attributes.ref(solid, 0))) {
            solids.add(along(solid, path, profile, xAxis));
        }
        return measures.position(solid, 1).apply(solids);
    }

    /** With mitred joints. The x axis comes from the tangent and from the axis carried over the joint untwisted. */
    private Polyhedron along(Entity solid, double[] path, Face profile, BinaryOperator<Vec> xAxis) {
        int segments = Polylines.segments(path);
        if (segments < 1) {
            throw new UnreadableItem(solid, "has no length");
        }
        budget.allot((long) segments * Faces.cornersOf(profile));
        List<Face> sections = new ArrayList<>();
        Vec x = Vec.X;
        for (int i = 0; i <= segments; i++) {
            boolean ring = Polylines.isClosed(path);
            Vec before = tangent(path, i > 0 ? i - 1 : ring ? segments - 1 : 0);
            Vec after = tangent(path, i < segments ? i : ring ? 0 : segments - 1);
            Vec mitre = before.dot(after) < -0.99 ? before : before.plus(after).unit();
            Transform frame = Transform.frame(Vec.at(path, 3 * i), before, xAxis.apply(before, x));
            Vec skewX = frame.x.plus(before, -frame.x.dot(mitre) / before.dot(mitre));
            Vec skewY = frame.y.plus(before, -frame.y.dot(mitre) / before.dot(mitre));
            sections.add(new Transform(frame.origin, skewX, skewY, mitre).apply(profile));
            x = frame.x.plus(mitre, -2 * frame.x.dot(mitre));
        }
        return Lofts.solid(sections, true, budget);
    }

    private static Vec tangent(double[] path, int segment) {
        return Vec.at(path, 3 * segment + 3).minus(Vec.at(path, 3 * segment)).unit();
    }
}
