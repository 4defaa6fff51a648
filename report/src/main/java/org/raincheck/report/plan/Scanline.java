package org.raincheck.report.plan;

import java.util.Arrays;
import java.util.List;
import org.raincheck.building.Outline;

/** Cuts an outline with a line of constant y. */
public final class Scanline {
    private Scanline() {}

    /** Where the line enters and leaves the outline, in pairs from left to right. */
    public static double[] spans(Outline outline, double y) {
        double[] crossings = new double[4];
        int count = 0;
        for (List<Outline.Corner> ring : outline.rings()) {
            for (int index = 0; index < ring.size(); index++) {
                Outline.Corner from = ring.get(index);
                Outline.Corner to = ring.get((index + 1) % ring.size());
                if ((from.yM() <= y) != (to.yM() <= y)) {
                    if (count == crossings.length) {
                        crossings = Arrays.copyOf(crossings, 2 * count);
                    }
                    crossings[count++] = from.xM() + (y - from.yM()) / (to.yM() - from.yM()) * (to.xM() - from.xM());
                }
            }
        }
        double[] spans = Arrays.copyOf(crossings, count);
        Arrays.sort(spans);
        return spans;
    }
}
