package org.raincheck.base;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers to and from text, alike in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private static final double[] USUAL_SCALES = {1, 10, 100, 1e3, 1e4, 1e5, 1e6};

    /** A double holds every digit of a smaller number, so it need not be printed and parsed to be rounded. */
    private static final double EXACT_UNITS = 1e14;

    private Numbers() {}

    /** A finite number as people type it: with a decimal point or comma, and either kind of minus sign. */
    public static OptionalDouble parse(String text) {
        String plain = text.replace('\u00a0', ' ').strip().replace(',', '.').replace('−', '-');
        if (!DECIMAL.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public static double round(double value, int decimals) {
        double scale = scale(decimals);
        return Math.floor(value * scale + 0.5) / scale;
    }

    /** With exactly this many decimals, such as {@code 35.0}. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? decimal(value, decimals).toPlainString() : String.valueOf(value);
    }

    /** With at most this many decimals, such as {@code 35} or {@code 0.7}. */
    public static String brief(double value, int decimals) {
        return Double.isFinite(value)
                ? decimal(value, decimals).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    private static BigDecimal decimal(double value, int decimals) {
        double units = Math.floor(value * scale(decimals) + 0.5);
        return Math.abs(units) < EXACT_UNITS
                ? BigDecimal.valueOf((long) units, decimals)
                : BigDecimal.valueOf(round(value, decimals)).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static double scale(int decimals) {
        return decimals >= 0 && decimals < USUAL_SCALES.length ? USUAL_SCALES[decimals] : Math.pow(10, decimals);
    }
}
