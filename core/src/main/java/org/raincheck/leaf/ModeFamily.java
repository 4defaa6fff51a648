package org.raincheck.leaf;

import org.raincheck.plate.Air;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;
import org.raincheck.plate.Ramp;
import org.raincheck.spectrum.Bands;

/**
 * One family of a leaf's resonant modes, in one band.
 *
 * @param plate the isotropic plate with the same density of modes
 * @param mobility its part of the real driving-point mobility, in m/(N s)
 * @param lossFactor the total, with radiation to both sides
 */
public record ModeFamily(Plate plate, double mobility, double radiationEfficiency, double lossFactor) {
    // The first few modes lie within about two octaves of the lowest. Their correction fades between these multiples.
    private static final double FEW_MODES = 3;
    private static final double MANY_MODES = 5;

    /** The true size may differ from the assumed one, so a mode is spread over this ratio to each side: half a band. */
    private static final double MODE_SPREAD = 1.12;

    static ModeFamily ofFlat(Leaf leaf, PanelSize size, int band) {
        Plate plate = leaf.plate();
        double efficiency = leaf.radiationEfficiency(band, plate.criticalHz(), size);
        return of(leaf, plate, lowModeMobility(plate, size, band), efficiency, band, false);
    }

    static ModeFamily of(Leaf leaf, Plate plate, double mobility, double efficiency, int band, boolean alongRibs) {
        double hz = Bands.exactHz(band);
        double radiationLoss = Air.IMPEDANCE_PA_S_M * efficiency / (Math.PI * hz * plate.massKgM2());
        return new ModeFamily(plate, mobility, efficiency, leaf.lossFactor(hz, radiationLoss, alongRibs));
    }

    ModeFamily withMobility(double other) {
        return new ModeFamily(plate, other, radiationEfficiency, lossFactor);
    }

    /**
     * Griffin's correction for the first few modes: a band that holds one takes more power than the infinite plate. Each
     * mode adds 1/(4M) to the integral of the mobility over frequency. Bands between modes keep the infinite plate's
     * value, because the true size may differ.
     */
    static double lowModeMobility(Plate plate, PanelSize size, int band) {
        double lower = Bands.lowerHz(band);
        double upper = Bands.upperHz(band);
        double weight = 1 - Ramp.rising(lower / plate.fundamentalHz(size), FEW_MODES, MANY_MODES);
        if (weight == 0) {
            return plate.mobility();
        }
        double modes = modesBelow(upper, plate, size) - modesBelow(lower, plate, size);
        double modal = modes / (4 * plate.massKgM2() * size.areaM2() * (upper - lower));
        return plate.mobility() + weight * Math.max(0, modal - plate.mobility());
    }

    /** How much of a mode lies below a frequency, from 0 to 1. */
    static double reached(double hz, double modeHz) {
        return Ramp.rising(hz, modeHz / MODE_SPREAD, modeHz * MODE_SPREAD);
    }

    private static double modesBelow(double hz, Plate plate, PanelSize size) {
        double shorter = Math.min(size.lengthM(), size.widthM());
        double longer = Math.max(size.lengthM(), size.widthM());
        double modes = 0;
        for (int across = 1;
                plate.fundamentalHz(new PanelSize(longer, shorter / across)) < hz * MODE_SPREAD;
                across++) {
            double part = 1;
            for (int along = 1; part > 0; along++) {
                part = reached(hz, plate.fundamentalHz(new PanelSize(longer / along, shorter / across)));
                modes += part;
            }
        }
        return modes;
    }
}
