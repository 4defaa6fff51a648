package org.raincheck.bimserver.client;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.raincheck.base.InputException;

/** How a file is stored that the server refuses for its size: compressed with gzip, and cut into parts. */
final class PackedFile {
    static final String SUFFIX = ".gz";
    static final String MEDIA_TYPE = "application/gzip";

    /** A file travels as Base64, and servers with Jackson 2.15.1 or later refuse a text above 20 million characters. */
    static final int PART_BYTES = 14_000_000;

    private static final Pattern PART_TITLE = Pattern.compile("(.*) \\[part (\\d{1,4}) of (\\d{1,4})]", Pattern.DOTALL);

    private PackedFile() {}

    /** Which part of which file, numbered from 1. */
    record Part(String fileTitle, int number, int count) {
        static Optional<Part> titled(String title) {
            Matcher part = PART_TITLE.matcher(title);
            return part.matches()
                    ? Optional.of(
                            new Part(part.group(1), Integer.parseInt(part.group(2)), Integer.parseInt(part.group(3))))
                    : Optional.empty();
        }

        String title() {
            return fileTitle + " [part " + number + " of " + count + "]";
        }

        String fileName(String whole) {
            return whole + SUFFIX + (count > 1 ? "." + number : "");
        }
    }

    static List<byte[]> pack(byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(content);
        }
        byte[] packed = out.toByteArray();
        List<byte[]> parts = new ArrayList<>();
        for (int start = 0; start < packed.length; start += PART_BYTES) {
            parts.add(Arrays.copyOfRange(packed, start, Math.min(packed.length, start + PART_BYTES)));
        }
        return parts;
    }

    /** Takes the parts joined. The checksum of gzip refuses parts of different files. */
    static byte[] unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new InputException("The parts of an attachment do not fit together. Check the revision again.", e);
        }
    }
}
