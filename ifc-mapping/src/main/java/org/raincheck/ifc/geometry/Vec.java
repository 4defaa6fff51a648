package org.raincheck.ifc.geometry;

/** A point or a direction. */
public record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);
    static final Vec X = new Vec(1, 0, 0);
    static final Vec Y = new Vec(0, 1, 0);
    static final Vec Z = new Vec(0, 0, 1);

    /** The point whose x stands at this offset. */
    public static Vec at(double[] points, int offset) {
        return new Vec(points[offset], points[offset + 1], points[offset + 2]);
    }

    static double[] flat(Vec... points) {
        double[] flat = new double[3 * points.length];
        for (int i = 0; i < points.length; i++) {
            points[i].put(flat, 3 * i);
        }
        return flat;
    }

    /** Normal to a loop, and twice its area long. Taken about the first corner, so distance costs no digits. */
    public static Vec areaOf(double[] loop) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 3; i + 5 < loop.length; i += 3) {
            double ax = loop[i] - loop[0];
            double ay = loop[i + 1] - loop[1];
            double az = loop[i + 2] - loop[2];
            double bx = loop[i + 3] - loop[0];
            double by = loop[i + 4] - loop[1];
            double bz = loop[i + 5] - loop[2];
            x += ay * bz - az * by;
            y += az * bx - ax * bz;
            z += ax * by - ay * bx;
        }
        return new Vec(x, y, z);
    }

    void put(double[] points, int offset) {
        points[offset] = x;
        points[offset + 1] = y;
        points[offset + 2] = z;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec plus(Vec other, double times) {
        return new Vec(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    Vec towards(Vec other, double fraction) {
        return plus(other.minus(this), fraction);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    double distance(Vec other) {
        return minus(other).length();
    }

    public Vec unit() {
        return times(1 / length());
    }

    /** The part at right angles to a unit vector. */
    public Vec across(Vec axis) {
        return plus(axis, -dot(axis));
    }
}
