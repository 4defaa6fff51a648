package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.building.Point;

/** An affine map from local coordinates to those of a parent, in metres. */
public final class Transform {
    static final Transform IDENTITY = new Transform(Vec.ZERO, Vec.X, Vec.Y, Vec.Z);

    final Vec origin;
    final Vec x;
    final Vec y;
    final Vec z;

    Transform(Vec origin, Vec x, Vec y, Vec z) {
        this.origin = origin;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Right-handed and rigid, with x as near to the hint as a right angle to the unit vector z allows. */
    static Transform frame(Vec origin, Vec z, Vec hint) {
        Vec x = hint.across(z);
        if (x.length() < 1e-9) {
            x = (Math.abs(z.x()) < 0.9 ? Vec.X : Vec.Y).across(z);
        }
        x = x.unit();
        return new Transform(origin, x, z.cross(x), z);
    }

    static Transform shift(Vec by) {
        return new Transform(by, Vec.X, Vec.Y, Vec.Z);
    }

    /** Where the local point lies. */
    public Point apply(double xM, double yM, double zM) {
        Vec point = apply(new Vec(xM, yM, zM));
        return new Point(point.x(), point.y(), point.z());
    }

    /** Takes and gives x, y, z for any number of points. */
    public double[] apply(double[] points) {
        double[] moved = new double[points.length];
        for (int i = 0; i < points.length; i += 3) {
            double a = points[i];
            double b = points[i + 1];
            double c = points[i + 2];
            moved[i] = origin.x() + (x.x() * a + y.x() * b + z.x() * c);
            moved[i + 1] = origin.y() + (x.y() * a + y.y() * b + z.y() * c);
            moved[i + 2] = origin.z() + (x.z() * a + y.z() * b + z.z() * c);
        }
        return moved;
    }

    Vec apply(Vec point) {
        return origin.plus(turn(point));
    }

    Vec turn(Vec direction) {
        return x.times(direction.x()).plus(y, direction.y()).plus(z, direction.z());
    }

    Face apply(Face face) {
        List<double[]> loops = face.loops();
        if (loops.size() == 1) {
            return new Face(List.of(apply(loops.get(0))));
        }
        List<double[]> moved = new ArrayList<>(loops.size());
        for (double[] loop : loops) {
            moved.add(apply(loop));
        }
        return new Face(moved);
    }

    List<Polyhedron> apply(List<Polyhedron> solids) {
        List<Polyhedron> moved = new ArrayList<>(solids.size());
        for (Polyhedron solid : solids) {
            List<Face> faces = new ArrayList<>(solid.faces().size());
            for (Face face : solid.faces()) {
                faces.add(apply(face));
            }
            moved.add(new Polyhedron(faces, solid.closed()));
        }
        return moved;
    }

    /** The child's map, followed by this one. */
    Transform of(Transform child) {
        return new Transform(apply(child.origin), turn(child.x), turn(child.y), turn(child.z));
    }

    /** The way back, if this map is rigid. */
    Transform inverse() {
        return new Transform(
                local(Vec.ZERO),
                new Vec(x.x(), y.x(), z.x()),
                new Vec(x.y(), y.y(), z.y()),
                new Vec(x.z(), y.z(), z.z()));
    }

    /** The local coordinates of a point, if this map is rigid. */
    Vec local(Vec point) {
        Vec offset = point.minus(origin);
        return new Vec(offset.dot(x), offset.dot(y), offset.dot(z));
    }
}
