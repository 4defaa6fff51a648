package org.raincheck.report.schedule;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;

/**
 * One column of a schedule whose rows are of type {@code T}.
 *
 * @param key its stable name, which heads it in CSV
 * @param unit empty where it has none
 * @param decimals how many a number is shown with
 */
public record ScheduleColumn<T>(String key, String title, String unit, Kind kind, int decimals, Cell<T> cell) {
    /** What the cells hold: a {@code String}, a {@code Double} or a {@code Verdict}. */
    public enum Kind {
        TEXT,
        NUMBER,
        VERDICT
    }

    /** Picks a value from a row. */
    @FunctionalInterface
    public interface Cell<T> {
        @Nullable
        Object of(T row);
    }

    static <T> ScheduleColumn<T> text(String key, String title, Cell<T> cell) {
        return new ScheduleColumn<>(key, title, "", Kind.TEXT, 0, cell);
    }

    static <T> ScheduleColumn<T> number(String key, String title, String unit, int decimals, Cell<T> cell) {
        return new ScheduleColumn<>(key, title, unit, Kind.NUMBER, decimals, cell);
    }

    static <T> ScheduleColumn<T> level(String key, String title, Cell<T> cell) {
        return number(key, title, key.endsWith("DbA") ? "dB(A)" : "dB", 1, cell);
    }

    static <T> ScheduleColumn<T> verdict(String key, String title, Function<T, Verdict> verdict) {
        return new ScheduleColumn<>(key, title, "", Kind.VERDICT, 0, verdict::apply);
    }

    /** Such as {@code Floor area [m²]}. */
    public String heading() {
        return unit.isEmpty() ? title : title + " [" + unit + "]";
    }

    /** The row's value, a number rounded as it is shown; null where it is absent, empty or not finite. */
    public @Nullable Object value(T row) {
        Object value = cell.of(row);
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.round(number, decimals) : null;
        }
        return "".equals(value) ? null : value;
    }

    /** The row's value for people to read; empty where there is none. */
    public String text(T row) {
        return shown(value(row));
    }

    /** The same for one of its {@linkplain #value values}. */
    public String shown(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.fixed(number, decimals);
        }
        if (value instanceof Verdict verdict) {
            return verdict.label();
        }
        return value == null ? "" : value.toString();
    }
}
