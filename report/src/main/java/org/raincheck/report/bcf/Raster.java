package org.raincheck.report.bcf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private static final int ROW_BYTES = WIDTH / 2 + 1;

    /** Two pixels share a byte, which halves the work of compressing them. */
    private static final int MOST_COLOURS = 16;

    private final byte[] rows = new byte[ROW_BYTES * HEIGHT];
    private final List<Integer> palette = new ArrayList<>(List.of(0xFFFFFF));
    private final Map<Integer, byte[]> paints = new HashMap<>();

    void fill(Outline shape, int rgb) {
        byte[] paint = paints.computeIfAbsent(rgb, this::newPaint);
        Extent extent = Extent.of(shape);
        if (extent.maxXM() < 0 || extent.minXM() > WIDTH) {
            return;
        }
        Scanline line = new Scanline(shape);
        int end = pixel(extent.maxYM(), HEIGHT);
        for (int y = pixel(extent.minYM(), HEIGHT); y < end; y++) {
            int crossings = line.moveTo(y + 0.5);
            for (int start = 0; start < crossings; start += 2) {
                fillRun(
                        y * ROW_BYTES + 1,
                        pixel(line.crossing(start), WIDTH),
                        pixel(line.crossing(start + 1), WIDTH),
                        paint);
            }
        }
    }

    /** The left pixel of a byte is its high half. */
    private void fillRun(int row, int left, int right, byte[] paint) {
        if (left >= right) {
            return;
        }
        if (left % 2 == 1) {
            rows[row + left / 2] = (byte) ((rows[row + left / 2] & 0xF0) | (paint[0] & 0x0F));
        }
        System.arraycopy(paint, 0, rows, row + (left + 1) / 2, right / 2 - (left + 1) / 2);
        if (right % 2 == 1) {
            rows[row + right / 2] = (byte) ((rows[row + right / 2] & 0x0F) | (paint[0] & 0xF0));
        }
    }

    /** A whole row in this colour. Copying from it is many times quicker than a loop. */
    private byte[] newPaint(int rgb) {
        if (!palette.contains(rgb)) {
            palette.add(rgb);
        }
        if (palette.size() > MOST_COLOURS) {
            throw new IllegalStateException("A picture has at most " + MOST_COLOURS + " colours");
        }
        byte[] paint = new byte[WIDTH / 2];
        Arrays.fill(paint, (byte) (0x11 * palette.indexOf(rgb)));
        return paint;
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

    byte[] png() {
        return Png.indexed(WIDTH, HEIGHT, palette, rows);
    }

    static Corner moved(Corner corner, double dx, double dy) {
        return new Corner(corner.xM() + dx, corner.yM() + dy);
    }

    private static int pixel(double coordinate, int size) {
        return coordinate <= 0 ? 0 : coordinate >= size ? size : (int) (coordinate + 0.5);
    }
}
