package org.raincheck.equipment.source;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.DataRow;

/** Estimates a source's power from estimates.csv, and from its size, duty, diameter and material. */
public final class Estimates {
    private static final Map<List<String>, DataRow> ROWS = DataRow.ofResource(Estimates.class, "estimates.csv").stream()
            .collect(Collectors.toMap(row -> List.of(row.text("kind"), row.text("given")), row -> row));
    private static final Map<String, Spectrum> SHAPES = DataRow.ofResource(Estimates.class, "spectra.csv").stream()
            .collect(Collectors.toMap(row -> row.text("id"), Estimates::shape));

    /** A body may be a mere symbol, and a duty may be in the wrong unit, so each lowers the loudest reading only so far. */
    private static final double MOST_CREDIT_DB = 15;

    private static final double MOST_GROWTH_DB = 10;
    /** Sizes go in steps, so that like machines share an estimate. */
    private static final double SIZE_STEP_DB = 5;

    private static final double SMALLEST_BODY_M3 = 1e-4;

    /** Fitted to Düker's EN 14366 test from 0.5 to 4 l/s. */
    private static final double AIRBORNE_DB_PER_DECADE = 11;

    private static final double STRUCTURE_BORNE_DB_PER_DECADE = 16.6;
    /** The flow of a WC's flush, at which the table's pipes are stated. */
    private static final double FLUSH_L_PER_S = 2;

    private static final double LEAST_L_PER_S = 0.25;
    private static final double STACK_M = 0.11;
    /** Our estimate of what a downpipe of that diameter carries. */
    private static final double STACK_CAPACITY_L_PER_S = 10;
    /** WTCB found plastic pipes of 200 mm 5 dB louder than those of 110 mm. */
    private static final double WIDEST_PIPE_DB = 5;

    private static final double HEAVY_RAIN_MM_PER_H = 40;

    /** Our estimates of the most that bears on one contact: of a machine, and of a pipe or a sanitary appliance. */
    static final double HEAVIEST_MACHINE_KG = 5000;

    private static final double HEAVIEST_APPLIANCE_KG = 100;

    private Estimates() {}

    /** The drained area is the roof's share for each downpipe, or 0 where that is unknown. */
    public static Estimate of(Appliance appliance, double drainedM2) {
        Appliance.Kind kind = appliance.kind();
        DataRow general = row(kind, "").orElseThrow();
        DataRow row = row(kind, appliance.traits().variant()).orElse(general);
        boolean continuous = general.text("onTimePercent").isEmpty();
        double onTimePercent = row.optionalNumber("onTimePercent")
                .orElse(general.optionalNumber("onTimePercent").orElse(100));
        Habits habits = new Habits(
                continuous,
                onTimePercent / 100,
                kind.carriesWater() ? HEAVIEST_APPLIANCE_KG : HEAVIEST_MACHINE_KG,
                shape(general.text("spectrum")),
                shape(kind.carriesWater() ? "water-in-structure" : "machine-in-structure"));
        Function<Sound, PowerRange> range = sound -> kind.isPipe()
                ? ofPipe(range(row, sound, 0), sound, appliance, drainedM2)
                : ofMachine(row, sound, appliance);
        return new Estimate(
                range.apply(Sound.AIRBORNE),
                range.apply(Sound.STRUCTURE_BORNE),
                continuous,
                habits,
                duty(appliance).map(Map.Entry::getKey).orElse(row).text("source"));
    }

    private static PowerRange ofMachine(DataRow row, Sound sound, Appliance appliance) {
        double sizeDb = sizeDb(row, appliance.bounds());
        PowerRange bySize = range(row, sound, 0).plusDb(0, sizeDb, sizeDb);
        return duty(appliance)
                .map(duty ->
                        range(duty.getKey(), sound, duty.getKey().number("perDecadeDb") * Math.log10(duty.getValue())))
                .map(byDuty -> PowerRange.of(
                        Math.min(byDuty.quietestDbA(), bySize.likeliestDbA()),
                        byDuty.likeliestDbA(),
                        Math.max(byDuty.loudestDbA(), bySize.loudestDbA() - MOST_CREDIT_DB)))
                .orElse(bySize);
    }

    /** The row that goes by what the model gives, and that figure. */
    private static Optional<Map.Entry<DataRow, Double>> duty(Appliance appliance) {
        Appliance.Traits traits = appliance.traits();
        double duty = traits.airFlowM3S() * traits.pressurePa() * traits.pressurePa();
        return row(appliance.kind(), "duty")
                .filter(unused -> duty > 0)
                .map(row -> Map.entry(row, duty))
                .or(() -> row(appliance.kind(), "motor")
                        .filter(unused -> traits.motorKw() > 0)
                        .map(row -> Map.entry(row, traits.motorKw())));
    }

    /** Our estimate: a machine's power, and with it its noise, goes with its volume. */
    private static double sizeDb(DataRow row, @Nullable Box bounds) {
        double volumeM3 = bounds == null
                ? 0
                : (bounds.max().xM() - bounds.min().xM())
                        * (bounds.max().yM() - bounds.min().yM())
                        * bounds.heightM();
        if (volumeM3 < SMALLEST_BODY_M3 || row.text("usualM3").isEmpty()) {
            return 0;
        }
        double db = SIZE_STEP_DB * Math.round(Decibels.ofRatio(volumeM3 / row.number("usualM3")) / SIZE_STEP_DB);
        return Math.max(-MOST_CREDIT_DB, Math.min(MOST_GROWTH_DB, db));
    }

    /** The flow lies between half and twice the likeliest. Where a roof's area is unknown, a downpipe may run full. */
    private static PowerRange ofPipe(PowerRange atFlush, Sound sound, Appliance pipe, double drainedM2) {
        double width = pipe.traits().diameterM() > 0 ? pipe.traits().diameterM() / STACK_M : 1;
        double likeliest = FLUSH_L_PER_S * Math.min(1, width * width);
        double most = 2 * Math.max(likeliest, 2 * LEAST_L_PER_S);
        if (pipe.kind() == Appliance.Kind.RAINWATER_PIPE) {
            // Manning's formula has the flow go with this power of the diameter.
            double capacity = STACK_CAPACITY_L_PER_S * Math.pow(width, 8.0 / 3);
            likeliest = Math.min(capacity, drainedM2 > 0 ? HEAVY_RAIN_MM_PER_H * drainedM2 / 3600 : likeliest);
            most = drainedM2 > 0 ? Math.min(capacity, 2 * likeliest) : capacity;
        }
        double perDecadeDb = sound == Sound.AIRBORNE ? AIRBORNE_DB_PER_DECADE : STRUCTURE_BORNE_DB_PER_DECADE;
        DoubleUnaryOperator atFlow = flow -> perDecadeDb * Math.log10(Math.max(flow, LEAST_L_PER_S) / FLUSH_L_PER_S);
        double wideDb = Math.max(0, Math.min(WIDEST_PIPE_DB, 20 * Math.log10(width)));
        return atFlush.plusDb(
                atFlow.applyAsDouble(Math.min(likeliest, FLUSH_L_PER_S) / 2),
                atFlow.applyAsDouble(likeliest),
                atFlow.applyAsDouble(most) + wideDb);
    }

    private static PowerRange range(DataRow row, Sound sound, double plusDb) {
        double[] dbA = numbers(row, sound == Sound.AIRBORNE ? "airborne" : "structureBorne");
        return PowerRange.of(dbA[0] + plusDb, dbA[1] + plusDb, dbA[2] + plusDb);
    }

    private static Optional<DataRow> row(Appliance.Kind kind, String given) {
        return Optional.ofNullable(ROWS.get(List.of(kind.id(), given)));
    }

    private static Spectrum shape(String id) {
        return Objects.requireNonNull(SHAPES.get(id), id);
    }

    private static Spectrum shape(DataRow row) {
        double[] octavesDb = numbers(row, "octavesDb");
        return Spectrum.ofDb(band -> octavesDb[band / 3]);
    }

    private static double[] numbers(DataRow row, String column) {
        return row.texts(column).stream().mapToDouble(Double::parseDouble).toArray();
    }
}
