package org.raincheck.equipment.source;

import org.raincheck.spectrum.Spectrum;

/**
 * How a kind of source usually runs and sounds, for what its data leave unsaid.
 *
 * @param onTime the part of the time for which it runs, unless it is continuous
 */
public record Habits(boolean continuous, double onTime, Spectrum airborneShape, Spectrum structureBorneShape) {
    private static final Spectrum EVEN = Spectrum.ofRatios(band -> 1);

    /** For a source of no known kind. */
    public static final Habits NONE = new Habits(true, 1, EVEN, EVEN);
}
