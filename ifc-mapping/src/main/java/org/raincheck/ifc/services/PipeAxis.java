package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.raincheck.base.Numbers;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Face;

/** The centre line of a pipe segment, from its body. A bent one is given its chord. */
final class PipeAxis {
    /** A run shorter than this has no direction. */
    private static final double NO_LENGTH_M = 1e-6;

    private PipeAxis() {}

    /** Its two ends; empty if it has no extent. */
    static List<Point> of(List<Face> faces) {
        List<Vector3D> corners = corners(faces);
        if (corners.isEmpty()) {
            return List.of();
        }
        Vector3D one = farthest(corners, corners.get(0));
        Vector3D other = farthest(corners, one);
        // The longest diagonal leans by the pipe's width; the line through the middles of its halves does not.
        Vector3D start = middle(corners, one, other);
        Vector3D along = middle(corners, other, one).subtract(start);
        if (along.getNorm() < NO_LENGTH_M) {
            return List.of();
        }
        Vector3D unit = along.normalize();
        return List.of(
                point(start.add(one.subtract(start).dotProduct(unit), unit)),
                point(start.add(other.subtract(start).dotProduct(unit), unit)));
    }

    /** Twice the distance of its farthest corner from the axis, to the centimetre; 0 without an axis. */
    static double diameterM(List<Face> faces, List<Point> axis) {
        if (axis.size() < 2) {
            return 0;
        }
        Vector3D start = vector(axis.get(0));
        Vector3D along = vector(axis.get(1)).subtract(start).normalize();
        return Numbers.round(
                2
                        * corners(faces).stream()
                                .mapToDouble(corner -> corner.subtract(start)
                                        .crossProduct(along)
                                        .getNorm())
                                .max()
                                .orElse(0),
                2);
    }

    private static List<Vector3D> corners(List<Face> faces) {
        List<Vector3D> corners = new ArrayList<>();
        for (Face face : faces) {
            for (double[] loop : face.loops()) {
                for (int i = 0; i + 2 < loop.length; i += 3) {
                    corners.add(new Vector3D(loop[i], loop[i + 1], loop[i + 2]));
                }
            }
        }
        return corners;
    }

    private static Vector3D vector(Point point) {
        return new Vector3D(point.xM(), point.yM(), point.zM());
    }

    private static Vector3D farthest(List<Vector3D> corners, Vector3D from) {
        return Collections.max(corners, Comparator.comparingDouble(from::distanceSq));
    }

    /** The mean of the corners in the half that lies nearer one end. */
    private static Vector3D middle(List<Vector3D> corners, Vector3D end, Vector3D otherEnd) {
        Vector3D sum = Vector3D.ZERO;
        int count = 0;
        for (Vector3D corner : corners) {
            if (corner.distanceSq(end) <= corner.distanceSq(otherEnd)) {
                sum = sum.add(corner);
                count++;
            }
        }
        return sum.scalarMultiply(1.0 / count);
    }

    private static Point point(Vector3D vector) {
        return new Point(vector.getX(), vector.getY(), vector.getZ());
    }
}
