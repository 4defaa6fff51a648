package org.raincheck.ifc.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.raincheck.text.TextFiles;

/** Decodes one string of ISO 10303-21 in a single pass from left to right. A malformed escape stays as written. */
final class StepStrings {
    private final String raw;
    private final StringBuilder decoded = new StringBuilder();
    private int at;
    private int page = 1;
    private boolean malformed;

    /** Bytes beyond ASCII are not allowed but common: UTF-8 if they are valid as such, and else Windows-1252. */
    StepStrings(byte[] text, int from, int to) {
        boolean ascii = true;
        for (int i = from; i < to; i++) {
            ascii &= text[i] >= 0;
        }
        String written = ascii ? plain(text, from, to) : withRawBytes(Arrays.copyOfRange(text, from, to));
        this.raw = written.replace("\r", "").replace("\n", "");
    }

    /** The leading blanks keep the first bytes from being taken for a byte-order mark. */
    private static String withRawBytes(byte[] bytes) {
        byte[] padded = new byte[bytes.length + 2];
        Arrays.fill(padded, 0, 2, (byte) ' ');
        System.arraycopy(bytes, 0, padded, 2, bytes.length);
        return new String(bytes, TextFiles.charsetOf(padded));
    }

    static String plain(byte[] text, int from, int to) {
        return from == to ? "" : new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    }

    String decode() {
        while (at < raw.length()) {
            char c = raw.charAt(at);
            if (c == '\'') {
                malformed |= !raw.startsWith("''", at);
                takeCharacter();
                decoded.append(c);
            } else if (c != '\\' || !escape()) {
                decoded.append(c);
                at++;
            }
        }
        return decoded.toString();
    }

    boolean isMalformed() {
        return malformed;
    }

    private char takeCharacter() {
        char c = raw.charAt(at);
        at += raw.startsWith("''", at) ? 2 : 1;
        return c;
    }

    /** A backslash that starts no escape is text without remark: file paths are full of them. */
    private boolean escape() {
        if (raw.startsWith("\\\\", at)) {
            decoded.append('\\');
            at += 2;
            return true;
        }
        if (startsWith("\\S\\") && at + 3 < raw.length()) {
            at += 3;
            decoded.append(upperHalf(takeCharacter()));
            return true;
        }
        if (startsWith("\\P") && raw.startsWith("\\", at + 3) && "ABCDEFGHI".indexOf(raw.charAt(at + 2)) >= 0) {
            page = raw.charAt(at + 2) - 'A' + 1;
            at += 4;
            return true;
        }
        boolean read;
        if (startsWith("\\X\\")) {
            read = singleByte();
        } else if (startsWith("\\X2\\") || startsWith("\\X4\\")) {
            read = run(raw.charAt(at + 2) == '2' ? 4 : 8);
        } else {
            return false;
        }
        malformed |= !read;
        return read;
    }

    private String upperHalf(char c) {
        String name = "ISO-8859-" + page;
        Charset charset = page > 1 && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
        return new String(new byte[] {(byte) (c | 0x80)}, charset);
    }

    private boolean singleByte() {
        long code = hex(at + 3, 2);
        if (code >= 0) {
            decoded.append((char) code);
            at += 5;
        }
        return code >= 0;
    }

    private boolean run(int digits) {
        StringBuilder run = new StringBuilder();
        int i = at + 4;
        for (; !raw.regionMatches(true, i, "\\X0\\", 0, 4); i += digits) {
            long code = hex(i, digits);
            if (code < 0 || code > Character.MAX_CODE_POINT) {
                return false;
            }
            run.appendCodePoint((int) code);
        }
        decoded.append(run);
        at = i + 4;
        return true;
    }

    private boolean startsWith(String escape) {
        return raw.regionMatches(true, at, escape, 0, escape.length());
    }

    /** Negative unless that many hexadecimal digits stand here. */
    private long hex(int from, int digits) {
        long code = 0;
        for (int i = from; i < from + digits; i++) {
            int digit = i < raw.length() ? Character.digit(raw.charAt(i), 16) : -1;
            if (digit < 0) {
                return -1;
            }
            code = code * 16 + digit;
        }
        return code;
    }
}
