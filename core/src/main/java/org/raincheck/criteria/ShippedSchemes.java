package org.raincheck.criteria;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.raincheck.noise.NoiseKind;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;

/** The schemes of schemes.csv, limits.csv and reverberation.csv. */
final class ShippedSchemes {
    private static final List<DataRow> SCHEMES = DataRow.ofResource(ShippedSchemes.class, "schemes.csv");
    private static final List<DataRow> LIMITS = DataRow.ofResource(ShippedSchemes.class, "limits.csv");
    private static final List<DataRow> TIMES = DataRow.ofResource(ShippedSchemes.class, "reverberation.csv");

    private ShippedSchemes() {}

    /** The default first. */
    static List<String> ids(NoiseKind kind) {
        return rows(kind).map(row -> row.text("id")).toList();
    }

    /** By its id or an alias, in any spelling. */
    static Optional<Scheme> find(NoiseKind kind, String name, RoomUses uses) {
        return rows(kind)
                .filter(row -> Stream.concat(Stream.of(row.text("id")), row.texts("aliases").stream())
                        .anyMatch(alias -> Words.key(alias).equals(Words.key(name))))
                .findFirst()
                .map(row -> scheme(row, uses));
    }

    private static Stream<DataRow> rows(NoiseKind kind) {
        return SCHEMES.stream().filter(row -> row.text("noise").equals(kind.id()));
    }

    private static Scheme scheme(DataRow row, RoomUses uses) {
        Scheme.Heading heading = new Scheme.Heading(
                row.text("id"),
                row.text("title"),
                row.text("rain").isEmpty() ? null : row.text("rain"),
                Descriptor.valueOf(
                        row.text("descriptor").toUpperCase(Locale.ROOT).replace('-', '_')),
                row.text("symbol"),
                row.text("defaultUse"));
        String timesId = row.text("reverberation");
        String timesTitle = SCHEMES.stream()
                .filter(other -> other.text("id").equals(timesId))
                .findFirst()
                .orElseThrow(() -> row.error("unknown reverberation."))
                .text("title");
        return new Scheme(
                heading,
                UseTable.of(LIMITS, row.text("limits"), cell -> limit(cell, row)),
                new Scheme.Reverberation(timesTitle, UseTable.of(TIMES, timesId, cell -> cell.number("timeS"))),
                uses);
    }

    private static Optional<Limit> limit(DataRow cell, DataRow scheme) {
        return Thresholds.parse(cell.text("limit")).map(stated -> {
            SourceStatus status = SourceStatus.of(cell);
            OptionalDouble allowanceDb = scheme.optionalNumber("allowanceDb");
            if (allowanceDb.isPresent()) {
                double ambientDbA = cell.number("limit");
                Threshold raised = new Threshold.Weighted(Math.min(
                        ambientDbA + allowanceDb.getAsDouble(),
                        scheme.optionalNumber("mostDbA").orElse(Double.POSITIVE_INFINITY)));
                return new Limit(raised, raised, status, ambientDbA, null);
            }
            return new Limit(
                    stated, Thresholds.read(cell.text("intermittentDbA")).orElse(stated), status, null, null);
        });
    }
}
