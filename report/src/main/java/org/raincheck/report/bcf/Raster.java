package org.raincheck.report.bcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.building.Outline;
import org.raincheck.building.Outline.Corner;
import org.raincheck.report.plan.Extent;
import org.raincheck.report.plan.Scanline;

/**
 * A picture of flat polygons in a few colours, with coordinates in pixels. Java's own graphics would need native
 * libraries that servers often lack, and can hang beside SWT.
 */
final class Raster {
    static final int WIDTH = 1024;
    static final int HEIGHT = 768;

    // Each row of a PNG starts with a byte that names its filter: 0 for none.
    private static final int ROW_BYTES = WIDTH + 1;

    private final byte[] rows = new byte[ROW_BYTES * HEIGHT];
    private final List<Integer> palette = new ArrayList<>(List.of(0xFFFFFF));

    void fill(Outline shape, int rgb) {
        if (!palette.contains(rgb)) {
            palette.add(rgb);
        }
        byte colour = (byte) palette.indexOf(rgb);
        Extent extent = Extent.of(shape);
        for (int y = pixel(extent.minYM(), HEIGHT); y < pixel(extent.maxYM(), HEIGHT); y++) {
            double[] spans = Scanline.spans(shape, y + 0.5);
            int row = y * ROW_BYTES + 1;
            for (int start = 0; start < spans.length; start += 2) {
                Arrays.fill(rows, row + pixel(spans[start], WIDTH), row + pixel(spans[start + 1], WIDTH), colour);
            }
        }
    }

    void stroke(Outline shape, int rgb, double widthPx) {
        for (List<Corner> ring : shape.rings()) {
            for (int index = 0; index < ring.size(); index++) {
                Corner from = ring.get(index);
                Corner to = ring.get((index + 1) % ring.size());
                double length = Math.hypot(to.xM() - from.xM(), to.yM() - from.yM());
                if (length > 0) {
                    double dx = (to.yM() - from.yM()) / length * widthPx / 2;
                    double dy = (from.xM() - to.xM()) / length * widthPx / 2;
                    List<Corner> strip =
                            List.of(moved(from, dx, dy), moved(to, dx, dy), moved(to, -dx, -dy), moved(from, -dx, -dy));
                    fill(new Outline(List.of(strip)), rgb);
                }
            }
        }
    }

    byte[] png() throws IOException {
        return Png.indexed(WIDTH, HEIGHT, palette, rows);
    }

    static Corner moved(Corner corner, double dx, double dy) {
        return new Corner(corner.xM() + dx, corner.yM() + dy);
    }

    private static int pixel(double coordinate, int size) {
        return (int) Math.max(0, Math.min(size, Math.rint(coordinate)));
    }
}
