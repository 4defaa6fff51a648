package org.raincheck.cli;

import java.util.ArrayList;
import java.util.List;

/** Columns aligned for a terminal. */
public final class TextTable {
    private static final String GAP = "  ";

    private final List<Boolean> rightAligned = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** A heading that starts with {@code >} sets its column flush right, as numbers want. */
    public TextTable(String... headings) {
        List<String> header = new ArrayList<>();
        for (String heading : headings) {
            rightAligned.add(heading.startsWith(">"));
            header.add(heading.startsWith(">") ? heading.substring(1) : heading);
        }
        rows.add(header);
    }

    public void add(String... cells) {
        rows.add(List.of(cells).stream().map(Terminal::printable).toList());
    }

    /** The header, then a line for each row. */
    public List<String> lines() {
        int[] widths = new int[rightAligned.size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                line.append(rightAligned.get(column) ? padding + cell : cell + padding)
                        .append(GAP);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    static String shortened(String text, int width) {
        return text.codePointCount(0, text.length()) <= width
                ? text
                : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
    }

    // Chinese and Japanese characters take two columns.
    private static int width(String cell) {
        return cell.codePoints()
                .map(character -> Character.isIdeographic(character) ? 2 : 1)
                .sum();
    }
}
