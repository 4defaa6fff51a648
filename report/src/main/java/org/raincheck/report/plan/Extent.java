package org.raincheck.report.plan;

import java.util.List;
import org.raincheck.building.Outline;

/** A rectangle in plan, along the model's axes. */
public record Extent(double minXM, double minYM, double maxXM, double maxYM) {
    public static final Extent EMPTY = new Extent(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Extent of(Outline outline) {
        Extent extent = EMPTY;
        for (List<Outline.Corner> ring : outline.rings()) {
            for (Outline.Corner corner : ring) {
                extent = extent.union(new Extent(corner.xM(), corner.yM(), corner.xM(), corner.yM()));
            }
        }
        return extent;
    }

    public Extent union(Extent other) {
        return new Extent(
                Math.min(minXM, other.minXM),
                Math.min(minYM, other.minYM),
                Math.max(maxXM, other.maxXM),
                Math.max(maxYM, other.maxYM));
    }

    public boolean hasArea() {
        return widthM() > 0 && heightM() > 0;
    }

    public double widthM() {
        return maxXM - minXM;
    }

    public double heightM() {
        return maxYM - minYM;
    }

    public double centreXM() {
        return (minXM + maxXM) / 2;
    }

    public double centreYM() {
        return (minYM + maxYM) / 2;
    }
}
