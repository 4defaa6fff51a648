package org.raincheck.building;

/** A position in the model's own coordinates, with z upward. */
public record Point(double xM, double yM, double zM) {
    public double distanceM(Point other) {
        double x = xM - other.xM;
        double y = yM - other.yM;
        double z = zM - other.zM;
        return Math.sqrt(x * x + y * y + z * z);
    }
}
