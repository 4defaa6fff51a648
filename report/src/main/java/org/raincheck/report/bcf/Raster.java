package org.raincheck.report.bcf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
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

    private static final byte[] PNG_SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BITS_PER_PIXEL = 8;
    private static final byte INDEXED_COLOUR = 3;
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
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(PNG_SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(WIDTH).putInt(HEIGHT);
        chunk(png, "IHDR", header.put(BITS_PER_PIXEL).put(INDEXED_COLOUR).array());
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.size());
        palette.forEach(rgb -> colours.put((byte) (rgb >> 16)).putShort(rgb.shortValue()));
        chunk(png, "PLTE", colours.array());
        chunk(png, "IDAT", deflatedRows());
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private byte[] deflatedRows() throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(deflated, deflater)) {
            out.write(rows);
        } finally {
            deflater.end();
        }
        return deflated.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }

    static Corner moved(Corner corner, double dx, double dy) {
        return new Corner(corner.xM() + dx, corner.yM() + dy);
    }

    private static int pixel(double coordinate, int size) {
        return (int) Math.max(0, Math.min(size, Math.rint(coordinate)));
    }
}
