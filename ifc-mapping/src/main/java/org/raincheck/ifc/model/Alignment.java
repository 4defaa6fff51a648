package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.geometry.Shape;

/** The turn about z, and then the shift, that take a further file into the coordinates of the first. */
record Alignment(double angleRad, double xM, double yM, double zM) {
    static final Alignment NONE = new Alignment(0, 0, 0, 0);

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
