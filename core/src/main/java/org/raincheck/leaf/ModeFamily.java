package org.raincheck.leaf;

import org.raincheck.plate.Leppington;
import org.raincheck.plate.Leppington.Edges;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;
import org.raincheck.spectrum.Bands;

/**
 * One family of a leaf's resonant modes, in one band.
 *
 * @param mobility its part of the real driving-point mobility, in m/(N s)
 * @param plate the isotropic plate with the same density of modes
 */
public record ModeFamily(Plate plate, double mobility, double radiationEfficiency) {
    /** The first few modes lie within two octaves of the lowest. */
    private static final double FIRST_MODES = 4;

    /** Edges count as clamped, which is the louder case and the nearer one to a built roof. */
    public static ModeFamily ofFlat(Plate plate, PanelSize size, int band) {
        return new ModeFamily(
                plate,
                lowModeMobility(plate, size, band),
                Leppington.inBand(band, plate.criticalHz(), size, Edges.CLAMPED));
    }

    /**
     * Griffin's correction for the first few modes: a band that holds one takes more power than the infinite plate. Each
     * mode adds 1/(4M) to the integral of the mobility over frequency. Bands between modes keep the infinite plate's
     * value, because the true size may differ.
     */
    public static double lowModeMobility(Plate plate, PanelSize size, int band) {
        double lower = Bands.lowerHz(band);
        double upper = Bands.upperHz(band);
        if (lower > FIRST_MODES * plate.fundamentalHz(size)) {
            return plate.mobility();
        }
        int modes = modesBelow(upper, plate, size) - modesBelow(lower, plate, size);
        return Math.max(plate.mobility(), modes / (4 * plate.massKgM2() * size.areaM2() * (upper - lower)));
    }

    private static int modesBelow(double hz, Plate plate, PanelSize size) {
        double halfWavesPerM = 2 * hz / plate.bendingSpeedMS(hz);
        double shorter = Math.min(size.lengthM(), size.widthM());
        double longer = Math.max(size.lengthM(), size.widthM());
        int modes = 0;
        for (int across = 1; across < halfWavesPerM * shorter; across++) {
            modes += (int) (longer * Math.sqrt(halfWavesPerM * halfWavesPerM - across * across / (shorter * shorter)));
        }
        return modes;
    }
}
