package org.raincheck.hearing;

import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** Continues a spectrum through the 8 kHz octave, which the prediction lacks and the ear does not. */
public final class Treble {
    /** The {@link Bands}, then 6.3, 8 and 10 kHz. */
    public static final int BANDS = Bands.COUNT + 3;

    /** An estimate: 6 dB for each octave, as speech falls there. */
    public static final double FALL_DB_PER_BAND = 2;

    private Treble() {}

    static double ratio(Spectrum spectrum, int band) {
        int last = Bands.COUNT - 1;
        return band <= last
                ? spectrum.ratio(band)
                : spectrum.ratio(last) * Decibels.toRatio(-FALL_DB_PER_BAND * (band - last));
    }
}
