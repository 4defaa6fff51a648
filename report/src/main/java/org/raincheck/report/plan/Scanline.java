package org.raincheck.report.plan;

import java.util.Arrays;
import java.util.List;
import org.raincheck.building.Outline;

/** Cuts an outline with lines of constant y, one after another. */
public final class Scanline {
    /** The x and y of each edge's start, and then of its end. */
    private final double[] edges;

    private final double[] crossings;

    public Scanline(Outline outline) {
        int count = 0;
        for (List<Outline.Corner> ring : outline.rings()) {
            count += ring.size();
        }
        edges = new double[4 * count];
        crossings = new double[count];
        int at = 0;
        for (List<Outline.Corner> ring : outline.rings()) {
            for (int index = 0; index < ring.size(); index++) {
                Outline.Corner to = ring.get((index + 1) % ring.size());
                edges[at++] = ring.get(index).xM();
                edges[at++] = ring.get(index).yM();
                edges[at++] = to.xM();
                edges[at++] = to.yM();
            }
        }
    }

    /** Where the line enters and leaves the outline, in pairs from left to right. */
    public static double[] spans(Outline outline, double y) {
        Scanline line = new Scanline(outline);
        return Arrays.copyOf(line.crossings, line.moveTo(y));
    }

    /** Returns how many {@linkplain #crossing crossings} there are. */
    public int moveTo(double y) {
        int count = 0;
        for (int at = 0; at < edges.length; at += 4) {
            double fromY = edges[at + 1];
            double toY = edges[at + 3];
            if ((fromY <= y) != (toY <= y)) {
                double x = edges[at] + (y - fromY) / (toY - fromY) * (edges[at + 2] - edges[at]);
                int place = count++;
                for (; place > 0 && crossings[place - 1] > x; place--) {
                    crossings[place] = crossings[place - 1];
                }
                crossings[place] = x;
            }
        }
        return count;
    }

    /** Its x, counted from the left. */
    public double crossing(int index) {
        return crossings[index];
    }
}
