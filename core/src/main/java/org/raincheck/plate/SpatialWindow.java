package org.raincheck.plate;

/**
 * Radiation of a wave seen through a rectangular window, averaged over its heading: the spatial windowing that
 * Guigou-Carter et al. apply to infinite layers.
 *
 * <p>The window's overlap with itself at a distance R is taken as (1 + aR) exp(-bR), with the rectangle's area and
 * perimeter. The integral over R then has a closed form.
 */
public record SpatialWindow(double a, double b) {
    public static final SpatialWindow INFINITE = new SpatialWindow(0, 1e-9);

    public static SpatialWindow of(PanelSize size) {
        double slope = size.perimeterM() / (Math.PI * size.areaM2());
        double low = slope;
        double high = slope + Math.sqrt(6 * Math.PI / size.areaM2());
        for (int halving = 0; halving < 40; halving++) {
            double b = (low + high) / 2;
            boolean tooWide = 2 * Math.PI * (3 * b - 2 * slope) > size.areaM2() * b * b * b;
            low = tooWide ? b : low;
            high = tooWide ? high : b;
        }
        return new SpatialWindow(low - slope, low);
    }

    /** The radiation impedance over ρ0 c0, at a wavenumber along the surface. Its real part is the efficiency. */
    public Complex impedance(double wavenumber, double airWavenumber) {
        Complex s = new Complex(b, airWavenumber);
        Complex square = s.times(s).plus(wavenumber * wavenumber);
        return s.times(a).over(square).plus(1).over(square.sqrt()).turned(airWavenumber);
    }
}
