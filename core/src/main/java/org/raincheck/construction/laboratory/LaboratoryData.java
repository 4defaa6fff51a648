package org.raincheck.construction.laboratory;

import java.util.List;
import java.util.Optional;
import org.raincheck.base.Numbers;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Rainfall;

/**
 * The result of a rain noise test to ISO 10140.
 *
 * @param intensity in dB re 1 pW/m²; level across the bands where the report gives a single number
 * @param hasSpectrum false for a single number
 * @param rain the rain of the test
 * @param slopeDeg the slope of the specimen
 */
public record LaboratoryData(Spectrum intensity, boolean hasSpectrum, Rainfall rain, double slopeDeg) {
    /** The steeper of the two usual test slopes, so that a missing slope errs on the loud side. */
    public static final double USUAL_SLOPE_DEG = 30;

    public static final double STEEPEST_DEG = 75;

    private static final List<String> KEYS =
            List.of("file", "intensityDb", "intensityDbA", "rain", "slope", "referencePane");

    /** A test that is known by its A-weighted intensity level alone. */
    public static LaboratoryData ofSingleNumber(double intensityDbA, Rainfall rain, double slopeDeg) {
        Spectrum level = Spectrum.ofDb(band -> 0);
        return new LaboratoryData(level.plusDb(intensityDbA - level.rainDbA()), false, rain, slopeDeg);
    }

    /** From a file name, a single number, or a group of keys. The rain and slope apply where the group names none. */
    public static LaboratoryData read(Setting setting, Rainfall usualRain, double usualSlopeDeg) {
        Setting group = setting.value() == null ? setting.allowOnly(KEYS) : Setting.EMPTY;
        Rainfall rain =
                group.get("rain").map(name -> name.parsed(Rainfall::parse)).orElse(usualRain);
        double slope =
                group.get("slope").map(value -> value.number(0, STEEPEST_DEG)).orElse(usualSlopeDeg);
        Setting levels = setting.value() == null ? levelsOf(group) : setting;
        Optional<Setting> pane = group.get("referencePane");
        if (isNumber(levels) || group.get("intensityDbA").isPresent()) {
            if (pane.isPresent()) {
                throw pane.get().error("corrects each band, so it needs a spectrum, not a single number.");
            }
            return ofSingleNumber(levels.number(0, 120), rain, slope);
        }
        Spectrum measured = levels.value() == null
                ? IntensityTable.of(levels).levels()
                : IntensityTable.read(levels.file()).levels();
        return new LaboratoryData(
                pane.isPresent() ? ReferencePane.normalise(measured, pane.get().file()) : measured, true, rain, slope);
    }

    private static boolean isNumber(Setting setting) {
        return setting.value() != null && Numbers.parse(setting.text()).isPresent();
    }

    private static Setting levelsOf(Setting group) {
        List<Setting> given = KEYS.subList(0, 3).stream()
                .flatMap(key -> group.get(key).stream())
                .toList();
        if (given.size() != 1) {
            throw group.error("needs exactly one of file, intensityDb and intensityDbA.");
        }
        return given.get(0);
    }
}
