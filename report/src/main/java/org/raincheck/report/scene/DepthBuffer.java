package org.raincheck.report.scene;

import java.util.Arrays;
import org.raincheck.report.scene.Orbit.Spot;

/** Keeps the nearest face at each pixel. The report's {@code scene-render.js} has its twin. */
final class DepthBuffer {
    /** A face must be this much nearer to replace another, so that faces in one plane do not flicker. */
    private static final double TIE_M = 0.004;
    /** A service shows through what is up to this far in front of it. */
    private static final double SEEN_THROUGH_M = 5;

    final int width;
    final int height;
    /** What was filled in at each pixel, or 0. */
    final int[] faces;
    /** The face of a service that lies just behind it, or 0. */
    final int[] behind;

    private final float[] depthsM;
    private double[] crossings = new double[16];

    DepthBuffer(int width, int height) {
        this.width = width;
        this.height = height;
        faces = new int[width * height];
        behind = new int[width * height];
        depthsM = new float[width * height];
    }

    void clear() {
        Arrays.fill(faces, 0);
        Arrays.fill(behind, 0);
        Arrays.fill(depthsM, Float.POSITIVE_INFINITY);
    }

    /** Fills a flat polygon by the even-odd rule. Its edges are pairs of spots, the first of each at an even index. */
    void fill(Spot[] edges, int face, double depthPerXPx, double depthPerYPx, boolean showsThrough) {
        double topPx = Double.POSITIVE_INFINITY;
        double bottomPx = Double.NEGATIVE_INFINITY;
        for (Spot spot : edges) {
            topPx = Math.min(topPx, spot.yPx());
            bottomPx = Math.max(bottomPx, spot.yPx());
        }
        if (crossings.length < edges.length) {
            crossings = new double[edges.length];
        }
        Spot first = edges[0];
        for (int y = pixel(topPx, height); y < pixel(bottomPx, height); y++) {
            int count = cross(edges, y + 0.5);
            double leftDepthM =
                    first.depthM() + (y + 0.5 - first.yPx()) * depthPerYPx + (0.5 - first.xPx()) * depthPerXPx;
            for (int span = 0; span < count; span += 2) {
                int end = pixel(crossings[span + 1], width);
                for (int x = pixel(crossings[span], width), at = y * width + x; x < end; x++, at++) {
                    double depthM = leftDepthM + x * depthPerXPx;
                    if (depthM < depthsM[at] - TIE_M) {
                        depthsM[at] = (float) depthM;
                        faces[at] = face;
                    } else if (showsThrough && depthM < depthsM[at] + SEEN_THROUGH_M) {
                        behind[at] = face;
                    }
                }
            }
        }
    }

    /** Notes where the edges cross a row, from left to right, and returns how often they do. */
    private int cross(Spot[] edges, double yPx) {
        int count = 0;
        for (int edge = 0; edge < edges.length; edge += 2) {
            Spot from = edges[edge];
            Spot to = edges[edge + 1];
            if ((from.yPx() <= yPx) != (to.yPx() <= yPx)) {
                double xPx = from.xPx() + (yPx - from.yPx()) / (to.yPx() - from.yPx()) * (to.xPx() - from.xPx());
                int at = count++;
                for (; at > 0 && crossings[at - 1] > xPx; at--) {
                    crossings[at] = crossings[at - 1];
                }
                crossings[at] = xPx;
            }
        }
        return count;
    }

    /** The first pixel whose centre is not before the coordinate. */
    private static int pixel(double coordinatePx, int size) {
        return (int) Math.max(0, Math.min(size, Math.ceil(coordinatePx - 0.5)));
    }
}
