package org.raincheck.ifc.geometry;

/** A circle or an ellipse in the xy plane of its frame. */
record Conic(Transform frame, double radiusX, double radiusY) {
    static final double TURN = 2 * Math.PI;

    private static final double SAG_M = 0.001;
    private static final int FEWEST_CHORDS = 16;
    private static final int MOST_CHORDS = 128;

    static Conic circle(double radius) {
        return new Conic(Transform.IDENTITY, radius, radius);
    }

    /** How many chords keep within a millimetre of an arc, but 16 to 128 for a full turn. */
    static int chords(double radius, double sweepRad) {
        double perTurn = Math.max(FEWEST_CHORDS, Math.min(MOST_CHORDS, Math.PI * Math.sqrt(radius / (2 * SAG_M))));
        // A multiple of four, so that a full circle reaches its true bounds.
        return (int) Math.max(1, Math.ceil(4 * Math.ceil(perTurn / 4 - 1e-6) * Math.abs(sweepRad) / TURN - 1e-6));
    }

    /** The arc from the first point through the second to the third; the three themselves if they are in line. */
    static double[] through(Vec start, Vec middle, Vec end) {
        Vec a = start.minus(middle);
        Vec b = end.minus(middle);
        Vec normal = b.cross(a);
        if (normal.length() <= 1e-6 * a.length() * b.length()) {
            return Vec.flat(start, middle, end);
        }
        Vec centre = middle.plus(normal.cross(b.times(a.dot(a)).plus(a, -b.dot(b))), 0.5 / normal.dot(normal));
        double radius = centre.distance(start);
        return new Conic(Transform.frame(centre, normal.unit(), start.minus(centre)), radius, radius)
                .between(start, end, true);
    }

    double angleOf(Vec point) {
        Vec local = frame.local(point);
        return Math.atan2(local.y() / radiusY, local.x() / radiusX);
    }

    double[] whole() {
        return arc(0, TURN, true);
    }

    /** Ends exactly on the two points. */
    double[] between(Vec start, Vec end, boolean forward) {
        double[] arc = arc(angleOf(start), angleOf(end), forward);
        start.put(arc, 0);
        end.put(arc, arc.length - 3);
        return arc;
    }

    /** Equal angles give the full turn. */
    double[] arc(double fromRad, double toRad, boolean forward) {
        double sweep = (forward ? toRad - fromRad : fromRad - toRad) % TURN;
        sweep += sweep < 0 ? TURN : 0;
        sweep = sweep < 1e-7 ? TURN : sweep;
        int chords = chords(Math.max(radiusX, radiusY), sweep);
        double[] points = new double[3 * chords + 3];
        for (int i = 0; i <= chords; i++) {
            double angle = fromRad + (forward ? sweep : -sweep) * i / chords;
            points[3 * i] = radiusX * Math.cos(angle);
            points[3 * i + 1] = radiusY * Math.sin(angle);
        }
        return frame.apply(points);
    }
}
