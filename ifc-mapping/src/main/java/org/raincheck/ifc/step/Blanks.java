package org.raincheck.ifc.step;

/** White space and comments, which may stand between any two tokens. */
final class Blanks {
    private Blanks() {}

    /** The first position from here on that is neither. A comment that never ends is not skipped. */
    static int skip(byte[] text, int from, int end) {
        int at = from;
        while (at < end) {
            byte b = text[at];
            if (b >= 0 && b <= ' ') {
                at++;
            } else if (b == '/' && at + 1 < end && text[at + 1] == '*') {
                int after = afterComment(text, at, end);
                if (after < 0) {
                    return at;
                }
                at = after;
            } else {
                return at;
            }
        }
        return at;
    }

    /** Negative if the comment that opens here never ends. */
    static int afterComment(byte[] text, int opening, int end) {
        for (int at = opening + 3; at < end; at++) {
            if (text[at] == '/' && text[at - 1] == '*') {
                return at + 1;
            }
        }
        return -1;
    }

    static int afterByteOrderMark(byte[] text) {
        return text.length >= 3 && text[0] == (byte) 0xEF && text[1] == (byte) 0xBB && text[2] == (byte) 0xBF ? 3 : 0;
    }
}
