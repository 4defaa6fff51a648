package org.raincheck.building;

/** Bounds along the model's axes. */
public record Box(Point min, Point max) {
    public Point centre() {
        return new Point((min.xM() + max.xM()) / 2, (min.yM() + max.yM()) / 2, (min.zM() + max.zM()) / 2);
    }
}
