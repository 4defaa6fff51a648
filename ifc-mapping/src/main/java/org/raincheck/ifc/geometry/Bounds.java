package org.raincheck.ifc.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Point;

/** A box that grows as points are added. */
final class Bounds {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double minZ = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    double maxZ = Double.NEGATIVE_INFINITY;

    static Bounds around(List<Polyhedron> solids) {
        Bounds bounds = new Bounds();
        for (Polyhedron solid : solids) {
            for (Face face : solid.faces()) {
                bounds.add(face.loops().get(0));
            }
        }
        return bounds;
    }

    /** Takes x, y, z for any number of points. */
    Bounds add(double[] points) {
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i];
            double y = points[i + 1];
            double z = points[i + 2];
            minX = x < minX ? x : minX;
            minY = y < minY ? y : minY;
            minZ = z < minZ ? z : minZ;
            maxX = x > maxX ? x : maxX;
            maxY = y > maxY ? y : maxY;
            maxZ = z > maxZ ? z : maxZ;
        }
        return this;
    }

    boolean isEmpty() {
        return minX > maxX;
    }

    double diagonal() {
        return isEmpty() ? 0 : new Vec(maxX - minX, maxY - minY, maxZ - minZ).length();
    }

    boolean touches(Bounds other, double margin) {
        return minX <= other.maxX + margin
                && other.minX <= maxX + margin
                && minY <= other.maxY + margin
                && other.minY <= maxY + margin
                && minZ <= other.maxZ + margin
                && other.minZ <= maxZ + margin;
    }

    /** All eight, or none if the box is empty. */
    double[] corners() {
        double[] corners = new double[isEmpty() ? 0 : 24];
        for (int i = 0; 3 * i < corners.length; i++) {
            corners[3 * i] = (i & 1) == 0 ? minX : maxX;
            corners[3 * i + 1] = (i & 2) == 0 ? minY : maxY;
            corners[3 * i + 2] = (i & 4) == 0 ? minZ : maxZ;
        }
        return corners;
    }

    @Nullable
    Box box() {
        return isEmpty() ? null : new Box(new Point(minX, minY, minZ), new Point(maxX, maxY, maxZ));
    }
}
