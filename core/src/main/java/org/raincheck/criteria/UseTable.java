package org.raincheck.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.raincheck.text.DataRow;
import org.raincheck.use.RoomUses;

/** A value for each room use, which may depend on the room's size. The first row that fits holds. */
record UseTable<T>(List<Row<T>> rows) {
    /** In a row's uses: any occupied one. */
    static final String OCCUPIED = "*";

    record Row<T>(List<String> uses, double upToM3, T value) {
        static <T> Row<T> of(String use, T value) {
            return new Row<>(List.of(use), Double.POSITIVE_INFINITY, value);
        }
    }

    /** The rows of one table in a shipped file. */
    static <T> UseTable<T> of(List<DataRow> file, String table, Function<DataRow, T> value) {
        return new UseTable<>(file.stream()
                .filter(row -> row.text("table").equals(table))
                .map(row -> new Row<>(
                        row.texts("uses"),
                        row.optionalNumber("upToM3").orElse(Double.POSITIVE_INFINITY),
                        value.apply(row)))
                .toList());
    }

    /** With rows that win over its own. */
    UseTable<T> under(List<Row<T>> exceptions) {
        return new UseTable<>(Stream.concat(exceptions.stream(), rows.stream()).toList());
    }

    /** For the use itself, else for the one that it is like, else for any occupied room. */
    Optional<T> find(String use, double volumeM3, RoomUses uses) {
        return listed(use, volumeM3)
                .or(() -> uses.like(use)
                        .flatMap(other -> find(other, volumeM3, uses))
                        .filter(unused -> uses.isOccupied(use)))
                .or(() -> uses.isOccupied(use) ? listed(OCCUPIED, volumeM3) : Optional.empty());
    }

    private Optional<T> listed(String use, double volumeM3) {
        for (Row<T> row : rows) {
            if (volumeM3 <= row.upToM3 && row.uses.contains(use)) {
                return Optional.of(row.value);
            }
        }
        return Optional.empty();
    }
}
