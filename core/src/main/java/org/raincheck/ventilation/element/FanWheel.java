package org.raincheck.ventilation.element;

import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Octaves;

/** The types of fan in VDI 2081-1:2001, with the constants of its Eq. 13 and 15. */
public enum FanWheel {
    BACKWARD_CURVED(34, 0.4),
    FORWARD_CURVED(36, 0.15),
    AXIAL(42, -0.6);

    private final double specificDb;
    private final double shift;

    FanWheel(double specificDb, double shift) {
        this.specificDb = specificDb;
        this.shift = shift;
    }

    /** The sound power into each duct at its best point, re 1 pW. The octaves are scaled to sum to Eq. 13, as in VDI's example. */
    public Octaves power(double flowM3S, double totalPressurePa, double speedRpm) {
        Octaves shape = relativeSpectrum(speedRpm);
        return shape.times(Decibels.toRatio(specificDb) * flowM3S * totalPressurePa * totalPressurePa / shape.sum());
    }

    /** Eq. 15. */
    public Octaves relativeSpectrum(double speedRpm) {
        return Octaves.ofDb(octave ->
                -5 - 5 * Math.pow(Math.log10(60 * Octaves.hz(octave) / (Math.PI * speedRpm)) + shift, 2));
    }
}
