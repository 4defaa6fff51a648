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

    /** Heard through something that passes this fraction of each band. */
    public PointResponse through(Spectrum fraction) {
        return new PointResponse(mobility, resonant.times(fraction), forced.times(fraction));
    }

    /** With the power of a further path. */
    public PointResponse plus(Spectrum path) {
        return new PointResponse(mobility, resonant.plus(path), forced);
    }
}
