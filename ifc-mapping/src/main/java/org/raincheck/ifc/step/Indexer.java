package org.raincheck.ifc.step;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;

/** The one pass over a file: finds each record, and the flaws that show without parsing values. */
final class Indexer {
    private static final int REPORT_EVERY_BYTES = 1 << 22;
    private static final String CUT_OFF = "the file is cut off before the end of its data. Copy or export it again";

    /** The bytes that say nothing of a record's structure. */
    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (int b = 0; b < PLAIN.length; b++) {
            PLAIN[b] = ",#()'/;=".indexOf(b) < 0;
        }
    }

    final RecordIndex index;
    final TypeTable types = new TypeTable();
    final FileFlaws damage = new FileFlaws();

    /** Records whose end had to be guessed. */
    final List<Integer> suspects = new ArrayList<>();

    final List<String> schemas = new ArrayList<>();
    int dataEnd = -1;

    private final String name;
    private final byte[] text;
    private final SizeLimits limits;
    private final int[] attributeCounts = new int[SizeLimits.TYPES];
    private final int[] firstIds = new int[SizeLimits.TYPES];

    /** Numbers referred to before their record was seen, as bits. Higher ones are checked when they are parsed. */
    private final long[] awaited;

    private int awaitedWords;

    /** Comments and failed records may be scanned again, which a badly damaged file could make last for hours. */
    private long rescanBytesLeft;

    private int attributeCount;
    private int linesCountedTo;
    private int line = 1;

    Indexer(String name, byte[] text, SizeLimits limits) {
        this.name = name;
        this.text = text;
        this.limits = limits;
        this.index = new RecordIndex(text.length);
        this.awaited = new long[text.length / 256 + (1 << 14)];
        this.rescanBytesLeft = 16L * text.length + (1 << 26);
    }

    void run(Progress progress) {
        int at = Blanks.afterByteOrderMark(text);
        int nextReport = 0;
        boolean inData = false;
        while ((at = skipBlanks(at)) < text.length) {
            if (at >= nextReport) {
                progress.report("Reading", (double) at / text.length);
                nextReport = at + REPORT_EVERY_BYTES;
            }
            if (text[at] == '#') {
                inData = true;
                at = records(at, nextReport);
                continue;
            }
            String keyword =
                    TypeTable.upperCase(text, at, TypeTable.endOfName(text, at, Math.min(text.length, at + 20)));
            if (keyword.equals("END") && !inData && at + 3 < text.length) {
                break;
            }
            if (keyword.equals("ENDSEC")) {
                dataEnd = inData ? at : dataEnd;
                inData = false;
                at = afterSemicolon(at + keyword.length());
            } else if (keyword.equals("DATA")) {
                inData = true;
                int after = skipBlanks(at + keyword.length());
                at = Math.max(afterSemicolon(after), endOfRecord(after));
            } else {
                at = inData ? skipRubbish(at) : headerEntry(at, keyword);
            }
        }
        if (inData || dataEnd < 0) {
            throw refusal(at < text.length ? "it has no DATA section. Export the model again" : CUT_OFF);
        }
        findMissingRecords();
    }

    private int afterSemicolon(int from) {
        int at = skipBlanks(from);
        return at < text.length && text[at] == ';' ? at + 1 : at;
    }

    private int headerEntry(int start, String keyword) {
        int open = skipBlanks(start + keyword.length());
        int end = endOfRecord(open);
        if (end < 0) {
            end = start;
            while (end < text.length && text[end] != ';') {
                end++;
            }
            end = Math.min(text.length, end + 1);
        }
        if (keyword.equals("FILE_SCHEMA")) {
            for (Value schema : RecordParser.header(text, open, end).items()) {
                for (Value item : schema.items()) {
                    schemas.add(item.text());
                }
            }
        }
        return end;
    }

    /** Reads records until something else comes. A method of its own, so that it is soon compiled. */
    private int records(int from, int until) {
        int at = from;
        while (at < until && at < text.length && text[at] == '#') {
            at = skipBlanks(record(at));
        }
        return at;
    }

    private int record(int start) {
        byte[] bytes = text;
        int at = start + 1;
        long id = 0;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9' && id <= SizeLimits.HIGHEST_ID) {
            id = id * 10 + (bytes[at++] - '0');
        }
        if (id > SizeLimits.HIGHEST_ID) {
            throw refusal("a record number is above the limit of 2,000,000,000. Export the model again");
        }
        int equals = skipBlanks(at);
        if (at == start + 1 || equals == bytes.length || bytes[equals] != '=') {
            return skipRubbish(start);
        }
        int nameStart = skipBlanks(equals + 1);
        int nameEnd = TypeTable.endOfName(bytes, nameStart, bytes.length);
        if (nameEnd == nameStart) {
            return skipRubbish(start);
        }
        int type = types.numberOf(bytes, nameStart, nameEnd);
        if (type < 0) {
            throw refusal("it has more than the limit of " + SizeLimits.TYPES + " different classes, so it is not IFC");
        }
        if (index.count == limits.records()) {
            throw refusal("it has more than the limit of " + limits.records()
                    + " records. Export the model in parts and name them all");
        }
        int end = endOfRecord(skipBlanks(nameEnd));
        if (end < 0) {
            end = resume(nameEnd);
            suspects.add((int) id);
        } else if (attributeCounts[type] != attributeCount) {
            compareAttributeCount(type, (int) id);
        }
        if (!index.add((int) id, start, end, type)) {
            damage.add(FileFlaws.Kind.DUPLICATE_NUMBER, (int) id);
        }
        if (id >>> 6 < awaitedWords) {
            awaited[(int) (id >>> 6)] &= ~(1L << id);
        }
        return end;
    }

    private void compareAttributeCount(int type, int id) {
        if (attributeCounts[type] == 0) {
            attributeCounts[type] = attributeCount;
            firstIds[type] = id;
        } else {
            damage.add(FileFlaws.Kind.ATTRIBUTE_COUNT, firstIds[type]);
            damage.add(FileFlaws.Kind.ATTRIBUTE_COUNT, id);
        }
    }

    /** Just after the semicolon of the attribute list that opens here; negative if it is not well formed. */
    private int endOfRecord(int open) {
        byte[] bytes = text;
        int length = bytes.length;
        if (open >= length || bytes[open] != '(') {
            return -1;
        }
        int depth = 0;
        int commas = 0;
        int at = open;
        while (at < length) {
            int b = bytes[at++];
            if (PLAIN[b & 0xFF]) {
                continue;
            }
            if (b == ',') {
                commas += depth == 1 ? 1 : 0;
            } else if (b == '#') {
                at = reference(at);
            } else if (b == '(') {
                depth++;
            } else if (b == ')' && --depth == 0) {
                attributeCount = commas + 1;
                at = skipBlanks(at);
                return at < length && bytes[at] == ';' ? at + 1 : rescanned(at - open);
            } else if (b == '\'') {
                at = afterString(at);
                if (at < length && bytes[at] != ',' && bytes[at] != ')') {
                    break;
                }
            } else if (b != ')') {
                int after = skipBlanks(at - 1);
                if (after < at) {
                    break;
                }
                at = after;
            }
        }
        return rescanned(at - open);
    }

    /** Returns a negative number, for a record that has failed. */
    private int rescanned(int count) {
        rescanBytesLeft -= count;
        if (rescanBytesLeft < 0) {
            throw refusal("it is too badly damaged to find its records. Export the model again");
        }
        return -1;
    }

    private int reference(int from) {
        byte[] bytes = text;
        int at = from;
        int id = 0;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9') {
            id = id * 10 + (bytes[at++] - '0');
        }
        if (at > from && at - from < 10 && id >>> 6 < awaited.length && index.rowOf(id) < 0) {
            awaited[id >>> 6] |= 1L << id;
            awaitedWords = Math.max(awaitedWords, (id >>> 6) + 1);
        }
        return at;
    }

    /** After the closing apostrophe and any blanks. */
    private int afterString(int from) {
        byte[] bytes = text;
        int length = bytes.length;
        for (int at = from; at < length; at++) {
            if (bytes[at] == '\'') {
                if (at + 1 < length && bytes[at + 1] == '\'') {
                    at++;
                } else {
                    return skipBlanks(at + 1);
                }
            }
        }
        return length;
    }

    private int skipBlanks(int from) {
        byte[] bytes = text;
        int at = from;
        while (at < bytes.length) {
            int b = bytes[at];
            if (b >= 0 && b <= ' ') {
                at++;
            } else if (b == '/' && at + 1 < bytes.length && bytes[at + 1] == '*') {
                int after = Blanks.afterComment(bytes, at, bytes.length);
                rescanned((after < 0 ? bytes.length : after) - at);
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

    private int skipRubbish(int start) {
        if (text[start] == ';') {
            return start + 1;
        }
        for (; linesCountedTo < start; linesCountedTo++) {
            byte b = text[linesCountedTo];
            line += b == '\n' || (b == '\r' && text[linesCountedTo + 1] != '\n') ? 1 : 0;
        }
        damage.add(FileFlaws.Kind.UNREADABLE_TEXT, line);
        return resume(start + 1);
    }

    /** After the next semicolon or line end that a record or the end of the section follows. */
    private int resume(int from) {
        int at = from;
        while (at < text.length) {
            byte b = text[at++];
            if (b == ';' || b == '\n' || b == '\r') {
                int next = skipBlanks(at);
                if (startsRecord(next) || startsEndOfSection(next)) {
                    return at;
                }
                at = next;
            }
        }
        return text.length;
    }

    private boolean startsRecord(int at) {
        if (at >= text.length || text[at] != '#') {
            return false;
        }
        int equals = skipBlanks(TypeTable.endOfName(text, at + 1, text.length));
        return equals < text.length && text[equals] == '=';
    }

    private boolean startsEndOfSection(int at) {
        return at + 6 <= text.length && TypeTable.upperCase(text, at, at + 6).equals("ENDSEC");
    }

    private void findMissingRecords() {
        for (int word = 0; word < awaitedWords; word++) {
            for (long bits = awaited[word]; bits != 0; bits &= bits - 1) {
                int id = word * 64 + Long.numberOfTrailingZeros(bits);
                damage.add(FileFlaws.Kind.MISSING_RECORD, id);
            }
        }
    }

    private InputException refusal(String cause) {
        return Container.refusal(name, cause);
    }
}
