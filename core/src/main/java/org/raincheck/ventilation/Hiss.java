package org.raincheck.ventilation;

import org.raincheck.spectrum.Octaves;
import org.raincheck.ventilation.element.Readings;

/**
 * The other reading of a fan noise of which only the total is known: as many dB(A), but higher in pitch. A silencer
 * takes away more of that, and an end reflection less.
 *
 * @param factors what turns the usual spectrum into it
 */
record Hiss(Octaves factors) {
    /** By VDI 2081-1:2001 Eq. 15, an axial fan's spectrum rises by 3 dB an octave against a backward-curved one's. */
    private static final Octaves TILT = Octaves.ofDb(octave -> 3 * octave);

    static Hiss of(Octaves usual) {
        return new Hiss(TILT.times(usual.aWeighted() / usual.times(TILT).aWeighted()));
    }

    Readings doubting(Readings usual) {
        return usual.doubted(usual.loudest().times(factors));
    }

    /** How much more A-weighted pressure it gives where the usual spectrum gives this one; negative if less. */
    double excess(Octaves pressure) {
        return pressure.times(factors).aWeighted() - pressure.aWeighted();
    }

    /** By how much it lies below the usual spectrum's pressure, in the octaves where it does. */
    Octaves below(Octaves pressure) {
        return pressure.combined(factors, (usual, factor) -> usual * Math.max(0, 1 - factor));
    }

    /** The same for where it lies above. */
    Octaves above(Octaves pressure) {
        return pressure.combined(factors, (usual, factor) -> usual * Math.max(0, factor - 1));
    }
}
