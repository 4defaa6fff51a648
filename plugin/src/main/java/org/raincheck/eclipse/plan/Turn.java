package org.raincheck.eclipse.plan;

import java.util.List;
import org.raincheck.building.Outline;
import org.raincheck.report.plan.Extent;

/** Turns a plan so that its walls are square to the window, with the long side across, as an architect would draw it. */
record Turn(double anticlockwiseRad) {
    static final Turn NONE = new Turn(0);

    /** The share of all edges that must agree; a round or fanned building stays as it is. */
    private static final double LEAST_AGREEMENT = 0.4;

    private static final double SLIGHTEST_RAD = Math.toRadians(0.5);

    static Turn squaring(List<Outline> outlines) {
        double cosines = 0;
        double sines = 0;
        double lengthM = 0;
        for (Outline outline : outlines) {
            for (List<Outline.Corner> ring : outline.rings()) {
                for (int index = 0; index < ring.size(); index++) {
                    Outline.Corner next = ring.get((index + 1) % ring.size());
                    double dx = next.xM() - ring.get(index).xM();
                    double dy = next.yM() - ring.get(index).yM();
                    // Four times its direction is the same for all four sides of a rectangle.
                    double fourfold = 4 * Math.atan2(dy, dx);
                    double edgeM = Math.sqrt(dx * dx + dy * dy);
                    cosines += edgeM * Math.cos(fourfold);
                    sines += edgeM * Math.sin(fourfold);
                    lengthM += edgeM;
                }
            }
        }
        double skewRad = Math.atan2(sines, cosines) / 4;
        if (Math.hypot(cosines, sines) <= LEAST_AGREEMENT * lengthM || Math.abs(skewRad) < SLIGHTEST_RAD) {
            return NONE;
        }
        Turn square = new Turn(-skewRad);
        Extent whole = outlines.stream().map(square::of).map(Extent::of).reduce(Extent.EMPTY, Extent::union);
        return whole.widthM() >= whole.heightM() ? square : new Turn(Math.copySign(Math.PI / 2, skewRad) - skewRad);
    }

    Outline of(Outline outline) {
        if (anticlockwiseRad == 0) {
            return outline;
        }
        return new Outline(outline.rings().stream()
                .map(ring -> ring.stream()
                        .map(corner -> of(corner.xM(), corner.yM()))
                        .toList())
                .toList());
    }

    Outline.Corner of(double xM, double yM) {
        double cos = Math.cos(anticlockwiseRad);
        double sin = Math.sin(anticlockwiseRad);
        return new Outline.Corner(xM * cos - yM * sin, xM * sin + yM * cos);
    }
}
