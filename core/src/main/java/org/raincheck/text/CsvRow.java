package org.raincheck.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.InputException;

/** The trimmed cells of one CSV line. */
public record CsvRow(int line, List<String> cells) {
    /** The rows that are neither empty nor a {@code #} comment, split at tabs, semicolons or commas. */
    public static List<CsvRow> parse(String text, String fileName) {
        // A decimal comma also splits every row, so the comma is tried last.
        List<CsvRow> best = List.of();
        for (char separator : new char[] {'\t', ';', ','}) {
            List<CsvRow> rows =
                    text.indexOf(separator) < 0 && separator != ',' ? List.of() : split(text, separator, fileName);
            if (2 * splitRows(rows) > rows.size()) {
                return rows;
            }
            if (best.isEmpty() || splitRows(rows) > splitRows(best)) {
                best = rows;
            }
        }
        return best;
    }

    /** The cell in this column, or an empty string past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static long splitRows(List<CsvRow> rows) {
        return rows.stream().filter(row -> row.cells.size() > 1).count();
    }

    /** The same at a known separator. */
    static List<CsvRow> split(String text, char separator, String fileName) {
        List<CsvRow> rows = new ArrayList<>();
        try {
            for (var record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .commentStrategy(CommentStrategy.SKIP)
                    .ofCsvRecord(text)) {
                List<String> cells = new ArrayList<>(record.getFieldCount());
                boolean blank = true;
                for (String field : record.getFields()) {
                    String cell = field.replace('\u00a0', ' ').strip();
                    cells.add(cell);
                    blank &= cell.isEmpty();
                }
                if (!blank) {
                    rows.add(new CsvRow((int) record.getStartingLineNumber(), List.copyOf(cells)));
                }
            }
        } catch (CsvParseException e) {
            throw new InputException(fileName + " is not a CSV file: " + e.getMessage(), e);
        }
        return rows;
    }
}
