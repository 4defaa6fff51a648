package org.raincheck.rain.response;

import org.raincheck.spectrum.Spectrum;

/**
 * What a construction does with a point force on its outside. It holds for any rain and slope.
 *
 * @param mobility the real part at the driving point, in m/(N s)
 * @param resonant sound power into the room from free waves, in W/N²
 * @param forced sound power into the room from the near field of the force, in W/N²
 */
public record PointResponse(Spectrum mobility, Spectrum resonant, Spectrum forced) {
    public Spectrum radiated() {
        return resonant.plus(forced);
    }

    /** Heard through something that passes this fraction of each band. A resonance can make that more than 1. */
    public PointResponse through(Spectrum fraction) {
        return new PointResponse(mobility, drained(resonant.times(fraction)), forced.times(fraction));
    }

    /** With the power of a further path. */
    public PointResponse plus(Spectrum path) {
        return new PointResponse(mobility, drained(resonant.plus(path)), forced);
    }

    /** Part of the way to another, as the share goes from 0 to 1. */
    public PointResponse towards(PointResponse other, double share) {
        return new PointResponse(
                mobility.times(1 - share).plus(other.mobility.times(share)),
                resonant.times(1 - share).plus(other.resonant.times(share)),
                forced.times(1 - share).plus(other.forced.times(share)));
    }

    /**
     * Paths are worked out as if they took nothing from the outer leaf. A free leaf sends at most half of its power
     * inwards; a path that would take more damps the leaf, and can only approach the whole.
     */
    private Spectrum drained(Spectrum undrained) {
        return Spectrum.ofRatios(band -> {
            double half = mobility.ratio(band) / 2;
            double power = undrained.ratio(band);
            return power <= half ? power : half * (2 - half / power);
        });
    }
}
