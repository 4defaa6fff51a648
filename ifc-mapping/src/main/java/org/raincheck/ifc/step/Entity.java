package org.raincheck.ifc.step;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One record, parsed when an attribute is first asked for. Attributes count from zero; one that is absent, unset or of
 * another kind gives nothing rather than an error. Two instances for one record are equal. An instance holds on to all
 * that was reached through it, while the file holds on to none.
 */
public final class Entity {
    private final StepFile file;
    private final int id;
    private final int row;
    private volatile Object @Nullable [] attributes;

    Entity(StepFile file, int id, int row) {
        this.file = file;
        this.id = id;
        this.row = row;
    }

    public StepFile file() {
        return file;
    }

    /** The number after {@code #}. */
    public int id() {
        return id;
    }

    /** The class in capitals, such as {@code IFCWALL}. */
    public String type() {
        return file.typeAt(row);
    }

    /** The offset of the record's {@code #} in {@link StepFile#text}. */
    public int start() {
        return file.index().starts[row];
    }

    /** The offset just after its semicolon. */
    public int end() {
        return file.index().ends[row];
    }

    /** The same record with nothing parsed, for reading large structures that should not stay in memory. */
    public Entity detached() {
        return new Entity(file, id, row);
    }

    /** Whether its values hold these lower-case letters, in either case. Far quicker than parsing it. */
    public boolean mentions(String letters) {
        return mentions(letters, false);
    }

    /** The same for a record that starts with its name, as a property does. What follows the name is passed over. */
    public boolean nameMentions(String letters) {
        return mentions(letters, true);
    }

    private boolean mentions(String letters, boolean onlyInName) {
        byte[] text = file.text();
        int end = end();
        int first = letters.charAt(0);
        for (int at = start() + type().length(); at < end; at++) {
            int b = text[at];
            if ((b | 0x20) == first && continues(text, at + 1, end, letters)) {
                return true;
            }
            if (b == ',' && onlyInName && text[at - 1] == '\'') {
                break;
            }
        }
        return false;
    }

    private static boolean continues(byte[] text, int from, int end, String letters) {
        int matched = 1;
        for (int at = from; at < end && matched < letters.length(); at++) {
            // Some writers wrap long lines anywhere.
            if (text[at] >= ' ' && (text[at] | 0x20) != letters.charAt(matched++)) {
                return false;
            }
        }
        return matched == letters.length();
    }

    public int size() {
        return attributes().length;
    }

    public Value value(int index) {
        return new Value(raw(index));
    }

    public @Nullable Entity ref(int index) {
        return raw(index) instanceof Entity entity ? entity : null;
    }

    /** See {@link Value#entities}. */
    public List<Entity> refs(int index) {
        return value(index).entities();
    }

    /** See {@link Value#text}. */
    public String text(int index) {
        return value(index).text();
    }

    public OptionalDouble number(int index) {
        return value(index).number();
    }

    /** See {@link Value#numbers}. */
    public double[] numbers(int index) {
        return raw(index) instanceof double[] numbers ? numbers : value(index).numbers();
    }

    public boolean flag(int index, boolean fallback) {
        return value(index).flag().orElse(fallback);
    }

    /** Given as {@code $} or not at all. A broken attribute is not unset. */
    public boolean isUnset(int index) {
        return raw(index) == Value.Mark.UNSET;
    }

    /** See {@link Value#isBroken}. */
    public boolean isBroken(int index) {
        return Value.isBroken(raw(index));
    }

    private Object raw(int index) {
        Object[] all = attributes();
        if (index < all.length) {
            return all[index];
        }
        return all.length > 0 && all[all.length - 1] == Value.Mark.REST_LOST ? Value.Mark.REST_LOST : Value.Mark.UNSET;
    }

    private Object[] attributes() {
        Object[] parsed = attributes;
        if (parsed == null) {
            parsed = RecordParser.parse(this);
            attributes = parsed;
        }
        return parsed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.id == id && entity.file == file;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return "#" + id + "=" + type();
    }
}
