package org.raincheck.ifcopenshell;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.ifcopenshell.IfcGeomServerClientEntity;

/** A product's triangles, in metres and world coordinates. */
final class Mesh {
    private final double[] points;
    private final int[] corners;

    /** Takes x, y, z for each point, and the numbers of three points for each triangle. */
    Mesh(double[] points, int[] corners) {
        this.points = points;
        this.corners = corners;
    }

    /** The product comes in local coordinates and the file's unit, and the binding has turned its matrix by columns. */
    static Mesh of(IfcGeomServerClientEntity product, double unitM) {
        DoubleBuffer local =
                product.getPositions().order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        IntBuffer indices = product.getIndices().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        double[] matrix = product.getMatrix();
        double[] points = new double[local.remaining()];
        for (int at = 0; at < points.length; at += 3) {
            for (int axis = 0; axis < 3; axis++) {
                points[at + axis] = unitM
                        * (matrix[axis] * local.get(at)
                                + matrix[4 + axis] * local.get(at + 1)
                                + matrix[8 + axis] * local.get(at + 2)
                                + matrix[12 + axis]);
            }
        }
        int[] corners = new int[indices.remaining()];
        indices.get(corners);
        return new Mesh(points, corners);
    }

    /** For a body that is split among several representations. */
    Mesh plus(Mesh other) {
        double[] allPoints = Arrays.copyOf(points, points.length + other.points.length);
        System.arraycopy(other.points, 0, allPoints, points.length, other.points.length);
        int[] allCorners = Arrays.copyOf(corners, corners.length + other.corners.length);
        for (int i = 0; i < other.corners.length; i++) {
            allCorners[corners.length + i] = other.corners[i] + pointCount();
        }
        return new Mesh(allPoints, allCorners);
    }

    /** Whether it has triangles, and all of them have corners that are finite points. */
    boolean isSound() {
        return corners.length > 0
                && corners.length % 3 == 0
                && Arrays.stream(corners).allMatch(point -> point >= 0 && point < pointCount())
                && Arrays.stream(points).allMatch(Double::isFinite);
    }

    int pointCount() {
        return points.length / 3;
    }

    int triangleCount() {
        return corners.length / 3;
    }

    /** The number of the point at corner 0, 1 or 2. */
    int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    double coordinate(int point, int axis) {
        return points[3 * point + axis];
    }
}
