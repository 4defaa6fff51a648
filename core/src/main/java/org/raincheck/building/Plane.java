package org.raincheck.building;

/** A plane that is not upright, by one of its points and by how much it rises for each metre along the model's axes. */
public record Plane(Point through, double riseAlongX, double riseAlongY) {
    public double heightM(double xM, double yM) {
        return through.zM() + riseAlongX * (xM - through.xM()) + riseAlongY * (yM - through.yM());
    }
}
