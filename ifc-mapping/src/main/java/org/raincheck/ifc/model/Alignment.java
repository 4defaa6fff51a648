package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.geometry.Shape;

/** The turn about z, and then the shift, that take one set of coordinates into another, such as a further file's into the first's. */
record Alignment(double angleRad, double xM, double yM, double zM) {
    static final Alignment NONE = new Alignment(0, 0, 0, 0);

    /** This, and then the other. */
    Alignment then(Alignment other) {
        Point shift = other.apply(new Point(xM, yM, zM));
        return new Alignment(angleRad + other.angleRad, shift.xM(), shift.yM(), shift.zM());
    }

    Alignment inverse() {
        return new Alignment(0, -xM, -yM, -zM).then(new Alignment(-angleRad, 0, 0, 0));
    }

    /** Whether it moves nothing by as much as a millimetre in a kilometre. */
    boolean isNone() {
        return Math.abs(angleRad) < 1e-6 && Math.abs(xM) + Math.abs(yM) + Math.abs(zM) < 1e-3;
    }

    Point apply(Point point) {
        double[] moved = apply(new double[] {point.xM(), point.yM(), point.zM()});
        return new Point(moved[0], moved[1], moved[2]);
    }

    Shape apply(Shape shape) {
        if (angleRad == 0 && xM == 0 && yM == 0 && zM == 0) {
            return shape;
        }
        List<Polyhedron> solids = new ArrayList<>();
        for (Polyhedron solid : shape.solids()) {
            List<Face> faces = new ArrayList<>();
            for (Face face : solid.faces()) {
                faces.add(new Face(face.loops().stream().map(this::apply).toList()));
            }
            solids.add(new Polyhedron(faces, solid.closed()));
        }
        String problem = shape.problem();
        return problem == null ? Shape.of(solids) : Shape.of(solids).withProblem(problem, apply(shape.bounds()));
    }

    @Nullable
    Box apply(@Nullable Box box) {
        if (box == null) {
            return null;
        }
        Point min = box.min();
        Point max = box.max();
        return Box.around(apply(new double[] {
            min.xM(), min.yM(), min.zM(),
            max.xM(), min.yM(), min.zM(),
            min.xM(), max.yM(), max.zM(),
            max.xM(), max.yM(), max.zM()
        }));
    }

    private double[] apply(double[] corners) {
        double cos = Math.cos(angleRad);
        double sin = Math.sin(angleRad);
        double[] moved = new double[corners.length];
        for (int i = 0; i < corners.length; i += 3) {
            moved[i] = xM + cos * corners[i] - sin * corners[i + 1];
            moved[i + 1] = yM + sin * corners[i] + cos * corners[i + 1];
            moved[i + 2] = zM + corners[i + 2];
        }
        return moved;
    }
}
