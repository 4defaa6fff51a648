package org.raincheck.text;

import org.raincheck.base.Numbers;

/** A range of numbers as data tables write it: {@code 20-60}, {@code -60}, {@code 20-}, or nothing for any. */
public record Span(double from, double to) {
    public static Span of(DataRow row, String column) {
        String[] ends = (row.text(column).isEmpty() ? "-" : row.text(column)).split("-", -1);
        if (ends.length != 2) {
            throw row.error(column + " must be a range such as 20-60.");
        }
        return new Span(Numbers.parse(ends[0]).orElse(0), Numbers.parse(ends[1]).orElse(Double.POSITIVE_INFINITY));
    }

    public boolean holds(double value) {
        return value >= from && value <= to;
    }

    public double clamp(double value) {
        return Math.max(from, Math.min(to, value));
    }
}
