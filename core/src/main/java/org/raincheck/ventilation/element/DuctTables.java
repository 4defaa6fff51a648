package org.raincheck.ventilation.element;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.raincheck.text.DataRow;

/** The rows of duct-tables.csv. */
final class DuctTables {
    private static final Map<String, List<Row>> TABLES =
            DataRow.ofResource(DuctTables.class, "duct-tables.csv").stream()
                    .collect(Collectors.groupingBy(
                            row -> row.text("table"), Collectors.mapping(Row::of, Collectors.toList())));

    private DuctTables() {}

    /** @param key a size in metres, or what else its table says */
    record Row(double key, List<Double> values) {
        private static Row of(DataRow row) {
            return new Row(
                    row.number("key"),
                    row.texts("octaves").stream().map(Double::valueOf).toList());
        }

        double at(int octave) {
            return values.get(octave);
        }
    }

    /** By rising key. */
    static List<Row> of(String table) {
        return Objects.requireNonNull(TABLES.get(table), table);
    }

    static Row nearest(String table, double key) {
        return Collections.min(of(table), Comparator.comparingDouble(row -> Math.abs(row.key() - key)));
    }
}
