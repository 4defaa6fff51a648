package org.raincheck.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;

/** Reads text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextFiles {
    private static final int LIMIT_MB = 64;

    private TextFiles() {}

    /** The file's text, with every line ending as a line feed. */
    public static String read(Path file) {
        return decode(bytesOf(file)).replace("\r\n", "\n").replace('\r', '\n');
    }

    public static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LIMIT_MB << 20);
            if (in.read() >= 0) {
                throw new InputException("Cannot read " + file + ": a text file may have at most " + LIMIT_MB + " MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    /** A file that ships beside a class. */
    public static String resource(Class<?> neighbour, String name) {
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The build lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }
}
