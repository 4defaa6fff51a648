package org.raincheck.construction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.raincheck.base.Numbers;
import org.raincheck.plate.WeightedReduction;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * A maker's sound reduction index for one pass through a ceiling or other leaf.
 *
 * @param valuesDb Rw alone, octaves from 125 Hz to 4 kHz, or third octaves
 */
public record MeasuredReduction(List<Double> valuesDb) {
    private static final int OCTAVES = 6;

    /** Third octaves from 100 Hz to 3150 Hz or to 5 kHz, or from 50 Hz to 5 kHz. */
    private static final List<Integer> THIRDS = List.of(16, 18, Bands.COUNT);

    /** No single leaf gives more. */
    private static final double HIGHEST_DB = 90;

    /** Below the measured bands the mass law applies. */
    private static final double FALL_PER_BAND_DB = 2;

    /** From numbers set apart by spaces. Empty unless they are one Rw, or else a whole spectrum. */
    static Optional<MeasuredReduction> parse(String text, boolean weighted) {
        List<Double> values = Arrays.stream(text.replace("db", "").strip().split("\\s+", -1))
                .map(word -> Numbers.parse(word).orElse(Double.NaN))
                .toList();
        boolean whole = weighted ? values.size() == 1 : values.size() == OCTAVES || THIRDS.contains(values.size());
        return whole && values.stream().allMatch(db -> db >= 0 && db <= HIGHEST_DB)
                ? Optional.of(new MeasuredReduction(values))
                : Optional.empty();
    }

    /** In each band. A lone Rw takes the shape of the predicted index. */
    public Spectrum inBands(Spectrum predicted) {
        if (valuesDb.size() == 1) {
            return predicted.plusDb(valuesDb.get(0) - WeightedReduction.exactDb(predicted));
        }
        int first = valuesDb.size() == Bands.COUNT ? 0 : Bands.indexOf(100);
        int bandsPerValue = valuesDb.size() == OCTAVES ? 3 : 1;
        return Spectrum.ofDb(band -> band < first
                ? valuesDb.get(0) - FALL_PER_BAND_DB * (first - band)
                : valuesDb.get(Math.min(valuesDb.size() - 1, (band - first) / bandsPerValue)));
    }

    /** As an option of the layer syntax. */
    String text() {
        return (valuesDb.size() == 1 ? "rw=" : "r=")
                + valuesDb.stream().map(db -> Numbers.brief(db, 1)).collect(Collectors.joining(" "));
    }
}
