package org.raincheck.report.plan;

import java.util.Optional;
import org.raincheck.building.Outline;

/** Finds where a room's label fits. The centroid will not do: that of a corridor round a court lies in the court. */
public final class LabelPlace {
    private static final int LINES = 21;

    private LabelPlace() {}

    /** Roughly the largest upright rectangle in the outline, with its centre inside; empty if there is no area. */
    public static Optional<Extent> in(Outline outline) {
        Extent bounds = Extent.of(outline);
        if (!bounds.hasArea()) {
            return Optional.empty();
        }
        double stepM = bounds.heightM() / LINES;
        double[][] lines = new double[LINES][];
        for (int line = 0; line < LINES; line++) {
            lines[line] = Scanline.spans(outline, bounds.minYM() + (line + 0.5) * stepM);
        }
        Extent best = null;
        for (int first = 0; first < LINES; first++) {
            for (int start = 0; start < lines[first].length; start += 2) {
                double[] span = {lines[first][start], lines[first][start + 1]};
                for (int last = first; last < LINES && span[1] > span[0]; last++) {
                    span = widestOverlap(span, lines[last]);
                    Extent box = new Extent(
                            span[0], bounds.minYM() + first * stepM, span[1], bounds.minYM() + (last + 1) * stepM);
                    // Over an odd number of lines, the centre lies on one of them, and so surely inside.
                    if ((last - first) % 2 == 0 && box.hasArea() && (best == null || area(box) > area(best))) {
                        best = box;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static double[] widestOverlap(double[] span, double[] spans) {
        double[] widest = {0, 0};
        for (int start = 0; start < spans.length; start += 2) {
            double left = Math.max(span[0], spans[start]);
            double right = Math.min(span[1], spans[start + 1]);
            if (right - left > widest[1] - widest[0]) {
                widest = new double[] {left, right};
            }
        }
        return widest;
    }

    private static double area(Extent box) {
        return box.widthM() * box.heightM();
    }
}
