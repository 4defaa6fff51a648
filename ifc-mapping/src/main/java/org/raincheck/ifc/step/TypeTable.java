package org.raincheck.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the class names of a file without making a string for each record. Letter case does not count. */
final class TypeTable {
    private static final int SLOTS = 1 << 14;

    private final char[] slots = new char[SLOTS];
    private final List<String> names = new ArrayList<>();
    private byte[][] spellings = new byte[256][];

    /** Negative if there are too many names. */
    int numberOf(byte[] text, int from, int to) {
        int length = to - from;
        int hash = length;
        for (int at = from; at < to; at += 2) {
            hash = hash * 31 + (text[at] & 0x1F);
        }
        int slot = hash & (SLOTS - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (SLOTS - 1)) {
            byte[] known = spellings[slots[slot] - 1];
            if (known.length == length) {
                int same = 0;
                while (same < length && ((known[same] ^ text[from + same]) & 0xDF) == 0) {
                    same++;
                }
                if (same == length) {
                    return slots[slot] - 1;
                }
            }
        }
        return add(upperCase(text, from, to), slot);
    }

    private int add(String name, int slot) {
        int number = names.size();
        if (number == SizeLimits.TYPES) {
            return -1;
        }
        if (number == spellings.length) {
            spellings = Arrays.copyOf(spellings, 2 * number);
        }
        spellings[number] = name.getBytes(StandardCharsets.ISO_8859_1);
        names.add(name);
        slots[slot] = (char) (number + 1);
        return number;
    }

    List<String> names() {
        return names;
    }

    static String upperCase(byte[] text, int from, int to) {
        byte[] letters = Arrays.copyOfRange(text, from, to);
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= 'a') {
                letters[i] = (byte) (letters[i] - ('a' - 'A'));
            }
        }
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    /** Where the name that starts here ends. */
    static int endOfName(byte[] text, int from, int end) {
        int at = from;
        while (at < end) {
            int b = text[at];
            if ((b >= 'A' && b <= 'Z') || (b >= '0' && b <= '9') || (b >= 'a' && b <= 'z') || b == '_') {
                at++;
            } else {
                break;
            }
        }
        return at;
    }
}
