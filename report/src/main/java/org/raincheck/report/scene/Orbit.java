package org.raincheck.report.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.raincheck.building.Point;

/**
 * A parallel view from above, about a point in the middle of the picture. The report's {@code scene-orbit.js} is its twin.
 *
 * @param yawRad the direction in plan that points to the picture's right, anticlockwise from the model's x axis
 * @param pitchRad how steeply it looks down
 */
public record Orbit(double yawRad, double pitchRad, Vector3D pivot, double pxPerM, int widthPx, int heightPx) {
    private static final double HOME_PITCH_RAD = Math.toRadians(32);
    private static final double LEAST_PITCH_RAD = Math.toRadians(2);
    private static final double RAD_PER_PX = 0.008;
    private static final double MARGIN_PX = 16;
    /** For the callouts. */
    private static final double HEADROOM_PX = 28;

    private static final double LEAST_PX_PER_M = 0.05;
    private static final double MOST_PX_PER_M = 400;

    /** A place in the picture, and how far it lies behind the pivot. */
    public record Spot(double xPx, double yPx, double depthM) {}

    /** All of the scene, from its usual side. */
    public static Orbit home(Scene scene, int widthPx, int heightPx) {
        return new Orbit(scene.homeYawRad(), HOME_PITCH_RAD, Vector3D.ZERO, 1, widthPx, heightPx).fitted(scene);
    }

    /** One that looks in this direction, and is yet to be {@linkplain #fitted fitted}. */
    public static Orbit along(Vector3D ahead, int widthPx, int heightPx) {
        return new Orbit(ahead.getAlpha() - Math.PI / 2, -ahead.getDelta(), Vector3D.ZERO, 1, widthPx, heightPx);
    }

    Vector3D right() {
        return new Vector3D(Math.cos(yawRad), Math.sin(yawRad), 0);
    }

    Vector3D up() {
        double sine = Math.sin(pitchRad);
        return new Vector3D(-Math.sin(yawRad) * sine, Math.cos(yawRad) * sine, Math.cos(pitchRad));
    }

    Vector3D ahead() {
        return up().crossProduct(right());
    }

    /** For many points of one view. */
    public Projection projection() {
        return new Projection(this);
    }

    /** Turns points of the scene into places in the picture. */
    public static final class Projection {
        private final Orbit orbit;
        private final Vector3D right;
        private final Vector3D up;
        private final Vector3D ahead;

        private Projection(Orbit orbit) {
            this.orbit = orbit;
            right = orbit.right();
            up = orbit.up();
            ahead = orbit.ahead();
        }

        public Spot of(Point at) {
            return of(at.xM(), at.yM(), at.zM());
        }

        public Spot of(double xM, double yM, double zM) {
            double x = xM - orbit.pivot.getX();
            double y = yM - orbit.pivot.getY();
            double z = zM - orbit.pivot.getZ();
            return new Spot(
                    orbit.widthPx / 2.0 + orbit.pxPerM * (x * right.getX() + y * right.getY()),
                    orbit.heightPx / 2.0 - orbit.pxPerM * (x * up.getX() + y * up.getY() + z * up.getZ()),
                    x * ahead.getX() + y * ahead.getY() + z * ahead.getZ());
        }
    }

    /** From the same side, with all of the scene in the picture. */
    public Orbit fitted(Scene scene) {
        Projection metres = new Orbit(yawRad, pitchRad, Vector3D.ZERO, 1, 0, 0).projection();
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (Solid solid : scene.solids()) {
            for (double[] ring : solid.rings()) {
                for (int at = 0; at < ring.length; at += Solid.STRIDE) {
                    for (int end = Solid.LOW; end <= Solid.HIGH; end++) {
                        Spot spot = metres.of(ring[at], ring[at + 1], ring[at + end]);
                        double[] along = {spot.xPx(), -spot.yPx(), spot.depthM()};
                        for (int axis = 0; axis < 3; axis++) {
                            least[axis] = Math.min(least[axis], along[axis]);
                            most[axis] = Math.max(most[axis], along[axis]);
                        }
                    }
                }
            }
        }
        Vector3D middle = new Vector3D(
                (least[0] + most[0]) / 2, right(), (least[1] + most[1]) / 2, up(), (least[2] + most[2]) / 2, ahead());
        double scale = Math.min(
                (widthPx - 2 * MARGIN_PX) / (most[0] - least[0]),
                (heightPx - 2 * MARGIN_PX - HEADROOM_PX) / (most[1] - least[1]));
        return new Orbit(yawRad, pitchRad, middle, limited(scale), widthPx, heightPx).panned(0, HEADROOM_PX / 2);
    }

    /** As if the building's near side were dragged by this much. */
    public Orbit turned(double rightPx, double downPx) {
        double pitch = Math.max(LEAST_PITCH_RAD, Math.min(Math.PI / 2, pitchRad + downPx * RAD_PER_PX));
        return new Orbit(yawRad - rightPx * RAD_PER_PX, pitch, pivot, pxPerM, widthPx, heightPx);
    }

    public Orbit panned(double rightPx, double downPx) {
        Vector3D moved = pivot.subtract(rightPx / pxPerM, right()).add(downPx / pxPerM, up());
        return new Orbit(yawRad, pitchRad, moved, pxPerM, widthPx, heightPx);
    }

    /** What lies at the given place stays there. */
    public Orbit zoomed(double factor, double xPx, double yPx) {
        double offXPx = xPx - widthPx / 2.0;
        double offYPx = yPx - heightPx / 2.0;
        Vector3D held = panned(-offXPx, -offYPx).pivot;
        return new Orbit(yawRad, pitchRad, held, limited(pxPerM * factor), widthPx, heightPx).panned(offXPx, offYPx);
    }

    public Orbit resized(int newWidthPx, int newHeightPx) {
        return new Orbit(yawRad, pitchRad, pivot, pxPerM, newWidthPx, newHeightPx);
    }

    /** The same picture with this many pixels along each one of its own. */
    Orbit finer(int fineness) {
        return new Orbit(yawRad, pitchRad, pivot, pxPerM * fineness, widthPx * fineness, heightPx * fineness);
    }

    private static double limited(double pxPerM) {
        return Math.max(LEAST_PX_PER_M, Math.min(MOST_PX_PER_M, pxPerM));
    }
}
