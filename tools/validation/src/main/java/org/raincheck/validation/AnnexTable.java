package org.raincheck.validation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.raincheck.text.DataRow;

/** A worked example's values, one row for each band. */
record AnnexTable(List<DataRow> rows) {
    static AnnexTable of(String name) {
        return new AnnexTable(DataRow.ofResource(AnnexTable.class, name));
    }

    double at(String column, int row) {
        return rows.get(row).number(column);
    }

    /** The largest difference between a column and our values for its rows. */
    double deviation(String column, IntToDoubleFunction ours) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> Math.abs(ours.applyAsDouble(row) - at(column, row)))
                .max()
                .orElseThrow();
    }

    /** The same in per cent of the column's values. */
    double deviationPercent(String column, IntToDoubleFunction ours) {
        return deviation(column, row -> at(column, row) + 100 * (ours.applyAsDouble(row) / at(column, row) - 1));
    }
}
