package org.raincheck.building;

import java.util.List;

/** A shape in plan: closed rings, filled by the even-odd rule. A ring does not repeat its first corner. */
public record Outline(List<List<Corner>> rings) {
    public static final Outline NONE = new Outline(List.of());

    /** In the model's own coordinates. */
    public record Corner(double xM, double yM) {}
}
