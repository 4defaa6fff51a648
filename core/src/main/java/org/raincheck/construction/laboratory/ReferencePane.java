package org.raincheck.construction.laboratory;

import java.nio.file.Path;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/**
 * The reference specimen of ISO 10140-5, Annex I: 6 mm glass of 1.25 m by 1.5 m under heavy rain. The values of Table
 * I.1 are at second hand, from the transcription in the phonometry library.
 */
public final class ReferencePane {
    /** The table starts at 100 Hz. */
    public static final int FIRST_BAND = Bands.indexOf(100);

    private static final int[] INTENSITY_DB = {45, 45, 46, 46, 47, 47, 47, 47, 47, 46, 44, 42, 43, 46, 51, 50, 46, 44};
    private static final int[] LOSS_FACTOR_DB = {
        -10, -11, -11, -12, -13, -13, -14, -14, -15, -15, -16, -17, -17, -18, -18, -19, -19, -20
    };

    private ReferencePane() {}

    /** Bands below the table repeat its first value. */
    public static Spectrum intensity() {
        return Spectrum.ofDb(band -> INTENSITY_DB[Math.max(0, band - FIRST_BAND)]);
    }

    /** The total loss factor of the pane in its frame. */
    public static double lossFactor(int band) {
        return Decibels.toRatio(LOSS_FACTOR_DB[Math.max(0, band - FIRST_BAND)]);
    }

    /**
     * Removes a laboratory's own bias from its result (ISO 10140-5, Eq. I.1 to I.3; ISO 10140-1, Eq. K.5).
     *
     * @param paneFile that laboratory's levels for the pane, and optionally its structural reverberation times
     */
    public static Spectrum normalise(Spectrum measured, Path paneFile) {
        IntensityTable table = IntensityTable.read(paneFile);
        Spectrum pane = table.levels();
        Spectrum reference = intensity();
        return Spectrum.ofRatios(band -> {
            int tabled = Math.max(band, FIRST_BAND);
            double damping = table.lossFactor(tabled).orElse(lossFactor(tabled)) / lossFactor(tabled);
            return measured.ratio(band) * reference.ratio(tabled) / (pane.ratio(tabled) * damping);
        });
    }
}
