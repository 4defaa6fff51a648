package org.raincheck.ventilation;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.building.DuctPart;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Octaves;
import org.raincheck.spectrum.input.BandValues;
import org.raincheck.ventilation.element.Readings;
import org.raincheck.ventilation.element.Spread;

/** Reads the sound powers and losses of a rule into octaves. */
final class StatedBands {
    private static final int TOP = Octaves.COUNT - 1;
    private static final double MOST_DB = 150;

    /** A lone total may hide a spectrum that falls this much more steeply in each octave. Our estimate. */
    private static final double HUM_DB_PER_OCTAVE = 3;

    private StatedBands() {}

    /** A sound power, which may still need the usual spectrum of its source. */
    interface Power {
        Readings shaped(Octaves usual);
    }

    /** By band under this key, or as a total under the same key with an A at its end. Null if neither is given. */
    static @Nullable Power power(Setting rule, String key) {
        Optional<Setting> total = rule.get(key + "A");
        Optional<Setting> bands = rule.get(key);
        if (bands.isPresent() && total.isPresent()) {
            throw total.get().error("cannot stand beside " + key + ". Give one of them.");
        }
        Double dbA = totalDbA(rule, key);
        if (dbA != null) {
            return usual -> ofTotals(Spread.of(dbA), usual);
        }
        if (bands.isEmpty()) {
            return null;
        }
        BandValues values = BandValues.ofLevels(bands.get());
        Readings given = ofBands(values);
        int lowest = nearestOctave(values, 0);
        // A fan is far louder in the low octaves that its data leave out.
        return lowest == 0
                ? unused -> given
                : usual -> given.doubted(Octaves.ofRatios(octave -> octave < lowest && usual.ratio(lowest) > 0
                        ? given.worst().ratio(lowest) * usual.ratio(octave) / usual.ratio(lowest)
                        : 0));
    }

    /** Null unless the power of this key is given as a total. */
    static @Nullable Double totalDbA(Setting rule, String key) {
        return rule.get(key + "A").map(total -> total.number(0, MOST_DB)).orElse(null);
    }

    static Readings ofTotals(Spread dbA, Octaves usual) {
        Octaves humming = usual.times(Octaves.ofLossDb(octave -> HUM_DB_PER_OCTAVE * octave));
        return dbA.readings(usual::withDbA).doubted(humming.withDbA(dbA.loudest()));
    }

    /** The part that passes. An octave that is left out gets half the loss of the nearest given, and half again for each further octave below it. Null without the key. */
    static @Nullable Octaves loss(Setting rule, String key) {
        return rule.get(key)
                .map(setting -> {
                    BandValues values = BandValues.of(setting, 0, DuctPart.MOST_LOSS_DB);
                    boolean flat = setting.value() != null
                            && Numbers.parse(setting.text()).isPresent();
                    return Octaves.ofLossDb(octave -> flat
                            ? values.at(0)
                            : octave == TOP
                                    ? values.at8kHz().orElse(values.at(Bands.COUNT - 1) / 2)
                                    : IntStream.range(3 * octave, 3 * octave + 3)
                                            .filter(values::isGiven)
                                            .mapToDouble(values::at)
                                            .min()
                                            .orElse(values.at(3 * octave + 1)
                                                    / Math.pow(
                                                            2, Math.max(1, nearestOctave(values, octave) - octave))));
                })
                .orElse(null);
    }

    /** As a rule holds a loss, to whole decibels. */
    static String text(Octaves passing) {
        return inRule(octave -> Math.min(DuctPart.MOST_LOSS_DB, passing.lossDb(octave)), 0);
    }

    /** As a rule holds a power. */
    static String levelsText(Octaves power) {
        return inRule(power::db, 1);
    }

    /** Such as {@code 5, 9, 19, 33, 38, 34, 23, 16 dB from 63 Hz to 8 kHz}. */
    static String words(Octaves passing) {
        return inWords(passing::lossDb);
    }

    static String levelsInWords(Octaves power) {
        return inWords(power::db);
    }

    private static String inRule(IntToDoubleFunction db, int decimals) {
        return IntStream.range(0, Octaves.COUNT)
                .mapToObj(octave ->
                        Octaves.NOMINAL_HZ.get(octave) + ":" + Numbers.brief(db.applyAsDouble(octave), decimals))
                .collect(Collectors.joining("; "));
    }

    private static String inWords(IntToDoubleFunction db) {
        return IntStream.range(0, Octaves.COUNT)
                        .mapToObj(octave -> Numbers.brief(db.applyAsDouble(octave), 0))
                        .collect(Collectors.joining(", "))
                + " dB from 63 Hz to 8 kHz";
    }

    private static int nearestOctave(BandValues values, int octave) {
        return values.nearestGiven(3 * octave + 1) / 3;
    }

    /** Bands that are left out add nothing to the level, but may be as loud as the nearest given. */
    private static Readings ofBands(BandValues values) {
        double thirds = values.inOctaves() ? 1 : 3;
        OptionalDouble top = values.at8kHz();
        double topRatio = top.isPresent() ? thirds * Decibels.toRatio(top.getAsDouble()) : 0;
        Octaves given = Octaves.meanOf(values.levels()).times(3);
        Octaves padded = Octaves.meanOf(values.paddedLevels()).times(3);
        return Readings.of(Octaves.ofRatios(octave -> octave == TOP ? topRatio : given.ratio(octave)))
                .doubted(
                        Octaves.ofRatios(octave -> octave == TOP && top.isPresent() ? topRatio : padded.ratio(octave)));
    }
}
