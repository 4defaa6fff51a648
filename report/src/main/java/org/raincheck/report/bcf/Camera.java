package org.raincheck.report.bcf;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.building.Room;

/** A view of a room from above one corner, with the whole room and a little of its surroundings in sight. */
record Camera(Box room) {
    static final double FIELD_OF_VIEW_DEG = 60;
    static final Vector3D DIRECTION = new Vector3D(0.36, 0.62, -0.7).normalize();
    static final Vector3D RIGHT = DIRECTION.crossProduct(Vector3D.PLUS_K).normalize();
    static final Vector3D UP = RIGHT.crossProduct(DIRECTION);

    private static final double SURROUNDINGS_M = 2;

    /** Empty for a room without a shape. */
    static Optional<Camera> on(Room room) {
        return Optional.ofNullable(room.bounds()).map(Camera::new);
    }

    Vector3D target() {
        return vector(room.centre());
    }

    /** Of the sphere around the target that is in sight. */
    double radiusM() {
        return vector(room.max()).distance(target()) + SURROUNDINGS_M;
    }

    Vector3D position() {
        return target().subtract(radiusM() / Math.sin(Math.toRadians(FIELD_OF_VIEW_DEG / 2)), DIRECTION);
    }

    private static Vector3D vector(Point point) {
        return new Vector3D(point.xM(), point.yM(), point.zM());
    }
}
