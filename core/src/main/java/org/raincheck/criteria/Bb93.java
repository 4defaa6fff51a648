package org.raincheck.criteria;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raincheck.text.DataRow;

/** The ambient levels and reverberation times of Building Bulletin 93 (England, 2015), Tables 1 and 6. */
public enum Bb93 {
    NEW("new", "BB93 new build"),
    REFURBISHMENT("refurbishment", "BB93 refurbishment");

    private static final Map<String, List<DataRow>> ROWS_BY_USE =
            DataRow.ofResource(Bb93.class, "bb93.csv").stream().collect(Collectors.groupingBy(row -> row.text("use")));

    private final String column;
    private final String title;

    /**
     * What the bulletin asks of one room.
     *
     * @param ambientDbA the highest LAeq,30min
     * @param confirmed whether a second source quotes that level
     */
    public record Row(double ambientDbA, OptionalDouble reverberationTimeS, boolean confirmed) {}

    Bb93(String column, String title) {
        this.column = column;
        this.title = title;
    }

    public String id() {
        return "bb93-" + column;
    }

    public String title() {
        return title;
    }

    /** Empty for a use that the bulletin does not list. */
    public Optional<Row> row(String use, @Nullable Double volumeM3) {
        return ROWS_BY_USE.getOrDefault(use, List.of()).stream()
                .filter(row -> row.optionalNumber("upToM3").isEmpty()
                        || (volumeM3 != null && volumeM3 <= row.number("upToM3")))
                .findFirst()
                .map(row -> new Row(
                        row.number(column + "DbA"),
                        row.optionalNumber(column + "TmfS"),
                        row.text("confirmed").contains(column)));
    }
}
