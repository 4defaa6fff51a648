package org.raincheck.eclipse.widgets;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;

/**
 * One column of a {@link RowTable}.
 *
 * @param leastCharacters how narrow a column of long texts may become; 0 for one that is never cut
 * @param spared the order in which columns give way in a narrow window, from 1; 0 for one that stays
 * @param wanted whether the present results have a use for it
 */
public record Column<T>(
        String title,
        String tip,
        int leastCharacters,
        int spared,
        BooleanSupplier wanted,
        boolean numeric,
        Function<T, String> text,
        Comparator<T> order,
        Function<T, @Nullable Image> icon,
        Function<T, @Nullable Color> tint) {

    public static <T> Column<T> text(String title, int leastCharacters, Function<T, String> text) {
        Comparator<T> order = Comparator.comparing(text, Column::naturally);
        return new Column<>(title, "", leastCharacters, 0, () -> true, false, text, order, row -> null, row -> null);
    }

    /** Rows without a value are blank, and sort after the others. */
    public static <T> Column<T> number(String title, String tip, Function<T, @Nullable Double> value) {
        Function<T, String> text = row -> {
            Double number = value.apply(row);
            return number == null ? "" : Numbers.fixed(number, 1);
        };
        Comparator<T> order = Comparator.comparingDouble(
                row -> Objects.requireNonNullElse(value.apply(row), Double.POSITIVE_INFINITY));
        return new Column<>(title, tip, 0, 0, () -> true, true, text, order, row -> null, row -> null);
    }

    public Column<T> withIcon(Function<T, @Nullable Image> iconOfRow) {
        return new Column<>(title, tip, leastCharacters, spared, wanted, numeric, text, order, iconOfRow, tint);
    }

    /** Tints the cells of the rows that need attention. */
    public Column<T> flagging(Function<T, Verdict> verdict) {
        return new Column<>(
                title,
                tip,
                leastCharacters,
                spared,
                wanted,
                numeric,
                text,
                order,
                icon,
                row -> Colours.flag(verdict.apply(row)));
    }

    public Column<T> orderedBy(Comparator<T> other) {
        return new Column<>(title, tip, leastCharacters, spared, wanted, numeric, text, other, icon, tint);
    }

    public Column<T> sparedAs(int turn) {
        return new Column<>(title, tip, leastCharacters, turn, wanted, numeric, text, order, icon, tint);
    }

    public Column<T> onlyIf(BooleanSupplier useful) {
        return new Column<>(title, tip, leastCharacters, spared, useful, numeric, text, order, icon, tint);
    }

    /** Room 2 comes before room 10. */
    static int naturally(String first, String second) {
        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.length() && inSecond < second.length()) {
            int difference = digitsFrom(first, inFirst) > 0 && digitsFrom(second, inSecond) > 0
                    ? digitsFrom(first, inFirst) - digitsFrom(second, inSecond)
                    : 0;
            if (difference == 0) {
                difference = Character.toLowerCase(first.charAt(inFirst++))
                        - Character.toLowerCase(second.charAt(inSecond++));
            }
            if (difference != 0) {
                return difference;
            }
        }
        return first.length() - second.length();
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - start;
    }
}
