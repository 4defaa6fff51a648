package org.raincheck.ifc.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Parses the attributes of one record into the forms that {@link Value} describes. */
final class RecordParser {
    private static final int MOST_STRAY_APOSTROPHES = 100;
    private static final Object[] NO_ITEMS = {};
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final @Nullable StepFile file;
    private final byte[] text;
    private final int id;
    private final int end;
    private int at;
    private int strayApostrophes;
    private boolean stopped;

    private RecordParser(@Nullable StepFile file, byte[] text, int id, int start, int end) {
        this.file = file;
        this.text = text;
        this.id = id;
        this.at = start;
        this.end = end;
    }

    static Value header(byte[] text, int open, int end) {
        return new Value(new RecordParser(null, text, 0, open, end).attributes());
    }

    /** If the record breaks off, the last attribute is {@link Value.Mark#REST_LOST}. */
    static Object[] parse(Entity entity) {
        byte[] text = entity.file().text();
        RecordParser parser = new RecordParser(entity.file(), text, entity.id(), entity.start() + 1, entity.end());
        parser.at = TypeTable.endOfName(text, parser.at, parser.end);
        parser.peek();
        parser.at++;
        parser.peek();
        parser.at += entity.type().length();
        return parser.attributes();
    }

    private Object[] attributes() {
        Object[] values = peek() == '(' ? items(0) : new Object[] {stop(FileFlaws.Kind.UNREADABLE_RECORD)};
        if (!stopped && peek() != ';' && at < end) {
            stop(FileFlaws.Kind.UNREADABLE_RECORD);
        }
        if (stopped) {
            values = Arrays.copyOf(values, Math.max(1, values.length));
            values[values.length - 1] = Value.Mark.REST_LOST;
        }
        return values;
    }

    private Object[] items(int depth) {
        at++;
        if (peek() == ')') {
            at++;
            return NO_ITEMS;
        }
        Object[] items = new Object[4];
        int count = 0;
        while (true) {
            if (count == items.length) {
                items = copy(items, 2 * count);
            }
            items[count++] = value(depth);
            if (!more()) {
                return count == items.length ? items : copy(items, count);
            }
        }
    }

    /** Faster than {@link Arrays#copyOf}, which reflects on the type, until the optimising compiler has run. */
    private static Object[] copy(Object[] items, int length) {
        Object[] copy = new Object[length];
        System.arraycopy(items, 0, copy, 0, Math.min(length, items.length));
        return copy;
    }

    /** Takes the comma or the closing bracket after an item. */
    private boolean more() {
        if (stopped) {
            return false;
        }
        int next = peek();
        at++;
        if (next != ',' && next != ')') {
            stop(FileFlaws.Kind.UNREADABLE_RECORD);
        }
        return next == ',';
    }

    private Object value(int depth) {
        int first = peek();
        if (first == '#') {
            return reference();
        }
        if (first == '$' || first == '*') {
            at++;
            return Value.Mark.UNSET;
        }
        if (first == '\'') {
            return string();
        }
        if (first == '(') {
            return depth < SizeLimits.NESTING ? list(depth + 1) : stop(FileFlaws.Kind.DEEP_NESTING);
        }
        if (first == ',' || first == ')') {
            report(FileFlaws.Kind.UNREADABLE_RECORD, id);
            return Value.Mark.BROKEN;
        }
        if (first == '"') {
            return binary();
        }
        if (isLetter(first)) {
            return typed(depth);
        }
        if (first == '.' && at + 1 < end && (isLetter(text[at + 1]) || text[at + 1] == '_')) {
            return enumeration();
        }
        return boxed(number());
    }

    private static Object boxed(double number) {
        return Double.isNaN(number) ? Value.Mark.BROKEN : (Object) number;
    }

    /** Coordinates and indices are most of a model, so a list of plain numbers is a {@code double[]}. */
    private Object list(int depth) {
        int open = at++;
        double[] numbers = null;
        int count = 0;
        for (int first = peek(); first == '-' || (first >= '0' && first <= '9'); first = peek()) {
            if (numbers == null) {
                numbers = new double[3];
            } else if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            double number = number();
            if (Double.isNaN(number)) {
                break;
            }
            numbers[count++] = number;
            if (!more()) {
                return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
            }
        }
        at = open;
        return items(depth);
    }

    private Object reference() {
        int from = ++at;
        long target = 0;
        for (; at < end && text[at] >= '0' && text[at] <= '9'; at++) {
            target = Math.min(Integer.MAX_VALUE, target * 10 + (text[at] - '0'));
        }
        if (at == from) {
            return stop(FileFlaws.Kind.UNREADABLE_RECORD);
        }
        Entity entity = file == null ? null : file.entity((int) target);
        if (entity == null) {
            report(FileFlaws.Kind.MISSING_RECORD, (int) target);
            return Value.Mark.BROKEN;
        }
        return entity;
    }

    /** An apostrophe that is not doubled ends the string only where an attribute can end. */
    private Object string() {
        int from = ++at;
        boolean plain = true;
        for (; at < end && strayApostrophes < MOST_STRAY_APOSTROPHES; at++) {
            int b = text[at];
            if (b == '\'') {
                int closing = at++;
                if (at >= end || text[at] != '\'') {
                    int next = peek();
                    if (next == ',' || next == ')') {
                        return plain ? StepStrings.plain(text, from, closing) : decoded(from, closing);
                    }
                    at = closing;
                    strayApostrophes++;
                }
                plain = false;
            } else if (b < ' ' || b == '\\') {
                plain = false;
            }
        }
        return stop(FileFlaws.Kind.UNREADABLE_RECORD);
    }

    private String decoded(int from, int to) {
        StepStrings decoder = new StepStrings(text, from, to);
        String decoded = decoder.decode();
        if (decoder.isMalformed()) {
            report(FileFlaws.Kind.BROKEN_STRING, id);
        }
        return decoded;
    }

    private Object binary() {
        at = TypeTable.endOfName(text, at + 1, end);
        return at < end && text[at++] == '"' ? Value.Mark.UNSET : stop(FileFlaws.Kind.UNREADABLE_RECORD);
    }

    private Object enumeration() {
        int from = at + 1;
        at = TypeTable.endOfName(text, from, end);
        if (at == end || text[at] != '.') {
            return stop(FileFlaws.Kind.UNREADABLE_RECORD);
        }
        return new Value.Enumeration(TypeTable.upperCase(text, from, at++));
    }

    private Object typed(int depth) {
        int from = at;
        at = TypeTable.endOfName(text, from, end);
        String type = TypeTable.upperCase(text, from, at);
        if (peek() != '(' || type.equals("NAN")) {
            at = from;
            return boxed(notANumber(from));
        }
        if (depth == SizeLimits.NESTING) {
            return stop(FileFlaws.Kind.DEEP_NESTING);
        }
        Object[] content = items(depth + 1);
        if (content.length != 1) {
            report(FileFlaws.Kind.UNREADABLE_RECORD, id);
        }
        return new Value.Typed(type, content.length == 1 ? content[0] : Value.Mark.BROKEN);
    }

    /** Takes what exporters write: no point, a lower-case exponent, no leading zero. NaN for anything else. */
    private double number() {
        byte[] bytes = text;
        int from = at;
        int i = at;
        boolean negative = i < end && bytes[i] == '-';
        i += negative || (i < end && bytes[i] == '+') ? 1 : 0;
        long mantissa = 0;
        int exponent = 0;
        int digits = 0;
        int fraction = 0;
        for (; i < end; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits++;
                if (mantissa < 100_000_000_000_000_000L) {
                    mantissa = mantissa * 10 + digit;
                    exponent -= fraction;
                } else {
                    exponent += 1 - fraction;
                }
            } else if (bytes[i] == '.' && fraction == 0) {
                fraction = 1;
            } else {
                break;
            }
        }
        at = i;
        if (i < end && (bytes[i] | 0x20) == 'e') {
            exponent += exponent();
        }
        int next = peek();
        double size = scaled(mantissa, exponent);
        if (digits == 0 || (next != ',' && next != ')') || size > Double.MAX_VALUE) {
            return notANumber(from);
        }
        return negative ? -size : size;
    }

    private int exponent() {
        int i = at + 1;
        int sign = i < end && text[i] == '-' ? -1 : 1;
        i += i < end && (text[i] == '-' || text[i] == '+') ? 1 : 0;
        int size = 0;
        for (; i < end && text[i] >= '0' && text[i] <= '9'; i++) {
            size = Math.min(9999, size * 10 + (text[i] - '0'));
            at = i + 1;
        }
        return sign * size;
    }

    /** Correctly rounded for up to 15 digits at ordinary sizes, and within the last bits otherwise. */
    private static double scaled(long mantissa, int exponent) {
        if (exponent <= 0 && exponent >= -22) {
            return (double) mantissa / POWERS_OF_TEN[-exponent];
        }
        return mantissa == 0 ? 0 : (double) mantissa * Math.pow(10, exponent);
    }

    /** Steps over the likes of {@code -nan(ind).} and {@code 1.#INF}. */
    private double notANumber(int from) {
        int depth = 0;
        for (at = from; at < end && text[at] != ';' && text[at] != '\''; at++) {
            depth += text[at] == '(' ? 1 : 0;
            if ((text[at] == ',' && depth == 0) || (text[at] == ')' && depth-- == 0)) {
                break;
            }
        }
        String word = TypeTable.upperCase(text, from, Math.max(from, Math.min(at, from + 40)));
        boolean overflow = word.contains("NAN") || word.contains("IN") || word.contains("E");
        report(overflow ? FileFlaws.Kind.NOT_A_NUMBER : FileFlaws.Kind.UNREADABLE_RECORD, id);
        return Double.NaN;
    }

    /** The next byte that is not blank, without taking it; zero at the end. */
    private int peek() {
        if (at < end && text[at] > '/') {
            return text[at];
        }
        if (at < end && (text[at] <= ' ' || text[at] == '/')) {
            at = Blanks.skip(text, at, end);
        }
        return at < end ? text[at] : 0;
    }

    private static boolean isLetter(int b) {
        return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
    }

    private Object stop(FileFlaws.Kind kind) {
        if (!stopped) {
            report(kind, id);
        }
        stopped = true;
        return Value.Mark.BROKEN;
    }

    private void report(FileFlaws.Kind kind, int place) {
        if (file != null) {
            file.damage().add(kind, place);
        }
    }
}
