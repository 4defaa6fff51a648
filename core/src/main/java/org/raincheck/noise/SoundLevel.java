package org.raincheck.noise;

import java.util.function.DoubleBinaryOperator;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/**
 * A sound pressure level, in bands and as one figure. Both are kept, as each kind of noise weights its own bands, and
 * as the loudest of several sounds can be another in each band.
 */
public record SoundLevel(Spectrum spectrum, double dbA) {
    public static final SoundLevel SILENCE = new SoundLevel(Spectrum.SILENCE, Double.NEGATIVE_INFINITY);

    /** The energy sum of two uncorrelated sounds. */
    public SoundLevel plus(SoundLevel other) {
        return combined(other, Double::sum);
    }

    public SoundLevel plusDb(double db) {
        return new SoundLevel(spectrum.plusDb(db), dbA + db);
    }

    /** Joins the two sounds' energies, in each band and in the single figure. */
    public SoundLevel combined(SoundLevel other, DoubleBinaryOperator energies) {
        return new SoundLevel(
                Spectrum.ofRatios(band -> energies.applyAsDouble(spectrum.ratio(band), other.spectrum.ratio(band))),
                Decibels.ofRatio(energies.applyAsDouble(Decibels.toRatio(dbA), Decibels.toRatio(other.dbA))));
    }
}
