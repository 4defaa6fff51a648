package org.raincheck.ifc.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One attribute, or one item of a list. Asking for the wrong kind gives nothing rather than an error, and a wrapper
 * such as {@code IFCLABEL('x')} is looked through.
 */
public final class Value {
    private static final double[] NO_NUMBERS = {};

    /** An Entity, String, Double, double[], Object[], Enumeration, Typed or Mark. */
    private final Object raw;

    enum Mark {
        UNSET,
        /** A reference to no record, a number that is not finite, or rubbish. */
        BROKEN,
        /** This attribute and all that should follow. */
        REST_LOST
    }

    record Enumeration(String name) {}

    record Typed(String type, Object content) {}

    Value(Object raw) {
        this.raw = raw;
    }

    private Object content() {
        return raw instanceof Typed typed ? typed.content() : raw;
    }

    /** The wrapper's name in capitals, such as {@code IFCLENGTHMEASURE}; empty without one. */
    public String type() {
        return raw instanceof Typed typed ? typed.type() : "";
    }

    /** Neither {@code $} nor broken. */
    public boolean isSet() {
        return !(content() instanceof Mark);
    }

    /** It is, or holds, a reference to no record, a number that is not finite, or something unparsable. */
    public boolean isBroken() {
        return isBroken(raw);
    }

    static boolean isBroken(Object raw) {
        if (raw instanceof Object[] items) {
            for (Object item : items) {
                if (!(item instanceof Entity) && isBroken(item)) {
                    return true;
                }
            }
            return false;
        }
        return raw == Mark.BROKEN || raw == Mark.REST_LOST || (raw instanceof Typed typed && isBroken(typed.content()));
    }

    public @Nullable Entity entity() {
        return raw instanceof Entity entity ? entity : null;
    }

    /** The records that a list refers to; a single reference counts as a list of one. */
    public List<Entity> entities() {
        Object content = content();
        if (content instanceof Object[] items) {
            List<Entity> entities = new ArrayList<>(items.length);
            for (Object item : items) {
                if (item instanceof Entity entity) {
                    entities.add(entity);
                }
            }
            return entities;
        }
        return content instanceof Entity entity ? List.of(entity) : List.of();
    }

    /** A decoded string, or an enumeration in capitals without its points; empty for anything else. */
    public String text() {
        Object content = content();
        if (content instanceof String text) {
            return text;
        }
        return content instanceof Enumeration enumeration ? enumeration.name() : "";
    }

    /** Always finite. */
    public OptionalDouble number() {
        return content() instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** Empty unless this is a list of nothing but numbers. Not a copy. */
    public double[] numbers() {
        Object content = content();
        if (content instanceof double[] numbers) {
            return numbers;
        }
        if (!(content instanceof Object[] items)) {
            return NO_NUMBERS;
        }
        double[] numbers = new double[items.length];
        for (int i = 0; i < items.length; i++) {
            OptionalDouble number = new Value(items[i]).number();
            if (number.isEmpty()) {
                return NO_NUMBERS;
            }
            numbers[i] = number.getAsDouble();
        }
        return numbers;
    }

    /** Empty for {@code .U.} and anything that is no truth value. */
    public Optional<Boolean> flag() {
        return switch (content() instanceof Enumeration enumeration ? enumeration.name() : "") {
            case "T", "TRUE" -> Optional.of(true);
            case "F", "FALSE" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** How many items a list has. Anything else counts as one. */
    public int size() {
        Object content = content();
        return content instanceof Object[] items
                ? items.length
                : content instanceof double[] numbers ? numbers.length : 1;
    }

    /** The items of a list; none for anything else. */
    public List<Value> items() {
        List<Value> values = new ArrayList<>();
        Object content = content();
        if (content instanceof Object[] items) {
            for (Object item : items) {
                values.add(new Value(item));
            }
        } else if (content instanceof double[] numbers) {
            for (double number : numbers) {
                values.add(new Value(number));
            }
        }
        return values;
    }
}
