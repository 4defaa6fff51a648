package org.raincheck.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;

/** A row of a CSV table, read by column name. */
public final class DataRow {
    private final String fileName;
    private final Map<String, Integer> columns;
    private final CsvRow row;

    private DataRow(String fileName, Map<String, Integer> columns, CsvRow row) {
        this.fileName = fileName;
        this.columns = columns;
        this.row = row;
    }

    /** A table that ships beside a class, with commas between its cells; its first row is the header. */
    public static List<DataRow> ofResource(Class<?> neighbour, String name) {
        List<CsvRow> rows = CsvRow.split(TextFiles.resource(neighbour, name), ',', name);
        return below(0, rows, name);
    }

    /** A user's table. Its header is the first row that names the key column; titles above it are skipped. */
    public static List<DataRow> ofText(String text, String fileName, String keyColumn) {
        List<CsvRow> rows = CsvRow.parse(text, fileName);
        for (int header = 0; header < rows.size(); header++) {
            if (rows.get(header).cells().stream().map(Words::key).anyMatch(Words.key(keyColumn)::equals)) {
                return below(header, rows, fileName);
            }
        }
        throw new InputException(fileName + " has no header row with a column named " + keyColumn + ".");
    }

    private static List<DataRow> below(int header, List<CsvRow> rows, String fileName) {
        Map<String, Integer> columns = new HashMap<>();
        List<String> names = rows.get(header).cells();
        for (int column = 0; column < names.size(); column++) {
            columns.putIfAbsent(Words.key(names.get(column)), column);
        }
        List<DataRow> table = new ArrayList<>();
        for (CsvRow row : rows.subList(header + 1, rows.size())) {
            table.add(new DataRow(fileName, columns, row));
        }
        return table;
    }

    /** The cell's text; empty when the cell or the column is missing. */
    public String text(String column) {
        Integer index = columns.get(Words.key(column));
        return index == null ? "" : row.cell(index);
    }

    /** The items of a cell that are set apart by {@code |}. */
    public List<String> texts(String column) {
        return text(column).isEmpty() ? List.of() : List.of(text(column).split("\\|", -1));
    }

    /** Whether it holds something beyond the last column that has a heading. */
    boolean overflows() {
        int last = -1;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            last = column.getKey().isEmpty() ? last : Math.max(last, column.getValue());
        }
        for (int column = last + 1; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public OptionalDouble optionalNumber(String column) {
        String text = text(column);
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty() && !text.isEmpty()) {
            throw error(column + " must be a number, not \"" + text + "\".");
        }
        return number;
    }

    public double number(String column) {
        return optionalNumber(column).orElseThrow(() -> error(column + " is missing."));
    }

    public InputException error(String problem) {
        return new InputException(fileName + ", line " + row.line() + ": " + problem);
    }
}
