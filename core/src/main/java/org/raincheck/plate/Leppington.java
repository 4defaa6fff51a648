package org.raincheck.plate;

import org.raincheck.spectrum.Bands;

/** Radiation efficiency of the resonant modes of a baffled rectangular plate, after Leppington et al. (1982). */
public final class Leppington {
    private static final int POINTS_PER_BAND = 5;
    private static final int HEADINGS = 35;

    /** How the edges are held. Well below coincidence, clamped edges radiate twice as much. */
    public enum Edges {
        SIMPLY_SUPPORTED,
        CLAMPED
    }

    private Leppington() {}

    /** The mean over a band, which matters where the band holds the critical frequency. */
    public static double inBand(int band, double criticalHz, PanelSize size, Edges edges) {
        double lower = Bands.lowerHz(band);
        double step = (Bands.upperHz(band) - lower) / POINTS_PER_BAND;
        double sum = 0;
        for (int point = 0; point < POINTS_PER_BAND; point++) {
            sum += efficiency(lower + (point + 0.5) * step, criticalHz, size, edges);
        }
        return sum / POINTS_PER_BAND;
    }

    /** The forms for below and above coincidence both diverge there, so the form for coincidence bounds them. */
    public static double efficiency(double hz, double criticalHz, PanelSize size, Edges edges) {
        double shorter = Math.min(size.lengthM(), size.widthM());
        double aspect = shorter / Math.max(size.lengthM(), size.widthM());
        double atCoincidence = (0.5 - 0.15 * aspect) * Math.sqrt(Air.wavenumber(criticalHz) * shorter);
        if (hz >= criticalHz) {
            // A plate that is small for its wavelength reaches an efficiency of 1 only well above coincidence.
            double ceiling = Math.max(atCoincidence, Math.min(1, atCoincidence * hz / criticalHz));
            return Math.min(1 / Math.sqrt(1 - criticalHz / hz), ceiling);
        }
        double mu = Math.sqrt(criticalHz / hz);
        double excess = criticalHz / hz - 1;
        double below = size.perimeterM()
                / (2 * Math.PI * mu * Air.wavenumber(hz) * size.areaM2() * Math.sqrt(excess))
                * (Math.log((mu + 1) / (mu - 1)) + 2 * mu / excess);
        // Near coincidence the whole surface radiates, so the edges cease to matter.
        double clamping = edges == Edges.CLAMPED ? 2 - hz * hz / (criticalHz * criticalHz) : 1;
        return Math.min(clamping * below, atCoincidence);
    }

    /** For a ribbed plate with clamped edges: the mean over the headings of its modes, each with its critical frequency. */
    public static double overHeadings(int band, double alongHz, double acrossHz, PanelSize size) {
        double lower = Bands.lowerHz(band);
        double step = (Bands.upperHz(band) - lower) / POINTS_PER_BAND;
        double sum = 0;
        for (int heading = 0; heading < HEADINGS; heading++) {
            // The few modes that run along the ribs radiate most, so the samples crowd there.
            double position = (heading + 0.5) / HEADINGS;
            double sine = Math.sin(Math.PI / 2 * position * position);
            // Neighbouring headings take different frequencies, which averages over the band at no further cost.
            double hz = lower + (2 * heading % POINTS_PER_BAND + 0.5) * step;
            sum += 2 * position * efficiency(hz, alongHz + (acrossHz - alongHz) * sine * sine, size, Edges.CLAMPED);
        }
        return sum / HEADINGS;
    }
}
