package org.raincheck.rain;

import java.util.List;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The sound pressure level that a radiating surface causes in a room. */
public final class DiffuseField {
    private static final double CONSTANT = Decibels.toRatio(14);

    private DiffuseField() {}

    /** Lp = LI + 10 lg S + 10 lg(T/V) + 14 in each band: ISO 10140-1, Formula K.1, solved for the pressure level. */
    public static Spectrum level(Spectrum intensity, double areaM2, double volumeM3, List<Double> reverberationTimesS) {
        return intensity.times(gain(areaM2, volumeM3, reverberationTimesS));
    }

    /** What that adds to any intensity. */
    public static Spectrum gain(double areaM2, double volumeM3, List<Double> reverberationTimesS) {
        double perSecond = CONSTANT * areaM2 / volumeM3;
        return Spectrum.ofRatios(band -> perSecond * reverberationTimesS.get(band));
    }
}
