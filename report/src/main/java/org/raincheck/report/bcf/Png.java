package org.raincheck.report.bcf;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes pictures as PNG. Each row of one starts with a byte that names its filter: 0 for none. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BITS_PER_SAMPLE = 8;
    private static final byte BITS_PER_INDEX = 4;
    private static final byte TRUE_COLOUR = 2;
    private static final byte INDEXED_COLOUR = 3;

    private final ByteArrayOutputStream png = new ByteArrayOutputStream();

    private Png(int width, int height, byte bits, byte colourType) {
        png.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk("IHDR", header.put(bits).put(colourType).array());
    }

    /** The rows already have their filter bytes, and two pixels in each further byte. */
    static byte[] indexed(int width, int height, List<Integer> palette, byte[] rows) {
        Png png = new Png(width, height, BITS_PER_INDEX, INDEXED_COLOUR);
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.size());
        palette.forEach(rgb -> put(colours, rgb));
        png.chunk("PLTE", colours.array());
        return png.endedWith(rows);
    }

    /** The pixels are 0xRRGGBB, row by row. */
    static byte[] trueColour(int width, int height, int[] pixels) {
        ByteBuffer rows = ByteBuffer.allocate((3 * width + 1) * height);
        for (int at = 0; at < pixels.length; at++) {
            put(at % width == 0 ? rows.put((byte) 0) : rows, pixels[at]);
        }
        return new Png(width, height, BITS_PER_SAMPLE, TRUE_COLOUR).endedWith(rows.array());
    }

    private static void put(ByteBuffer bytes, int rgb) {
        bytes.put((byte) (rgb >> 16)).putShort((short) rgb);
    }

    private byte[] endedWith(byte[] rows) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(rows);
        deflater.finish();
        byte[] piece = new byte[1 << 15];
        while (!deflater.finished()) {
            deflated.write(piece, 0, deflater.deflate(piece));
        }
        deflater.end();
        chunk("IDAT", deflated.toByteArray());
        chunk("IEND", new byte[0]);
        return png.toByteArray();
    }

    private void chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
