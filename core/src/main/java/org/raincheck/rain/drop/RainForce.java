package org.raincheck.rain.drop;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Drops;
import org.raincheck.weather.Rainfall;

/** The mean-square force of a rain on a square metre of a surface, in N² in each band (Yu and Hopkins, Eq. 24). */
public final class RainForce {
    private static final int POINTS_PER_BAND = 4;
    private static final double GRAZING_M_S = 1e-3;

    private final List<double[]> forcesBySize = new ArrayList<>();
    private final List<Impact> impacts = new ArrayList<>();

    /** With the part of the wind that blows straight at the surface, which is negative in the lee. */
    public RainForce(Rainfall rain, DropModel model, double slopeDeg, double headwindMS) {
        double slope = Math.toRadians(slopeDeg);
        for (Drops drops : rain.drops()) {
            double normalSpeed = drops.speedMS() * Math.cos(slope) + headwindMS * Math.sin(slope);
            if (normalSpeed > GRAZING_M_S) {
                Impact impact = new Impact(drops.diameterMm(), drops.speedMS(), normalSpeed, slopeDeg);
                impacts.add(impact);
                // In still air this ratio is the cosine that turns plan area into roof area.
                forcesBySize.add(inBands(model.pulse(impact), drops.perM2S() * normalSpeed / drops.speedMS()));
            }
        }
    }

    public Spectrum onRigidSurface() {
        return on(Spectrum.SILENCE);
    }

    /** A surface of this mobility yields to the drop, which lessens the force (Guigou-Carter et al., Eq. 7). */
    public Spectrum on(Spectrum mobility) {
        return Spectrum.ofRatios(band -> {
            double sum = 0;
            for (int size = 0; size < impacts.size(); size++) {
                double yielding = 1 + impacts.get(size).flowImpedance() * mobility.ratio(band);
                sum += forcesBySize.get(size)[band] / (yielding * yielding);
            }
            return sum;
        });
    }

    private static double[] inBands(Pulse pulse, double dropsPerM2S) {
        double[] forces = new double[Bands.COUNT];
        for (int band = 0; band < forces.length; band++) {
            double lower = Bands.lowerHz(band);
            double step = (Bands.upperHz(band) - lower) / POINTS_PER_BAND;
            for (int point = 0; point < POINTS_PER_BAND; point++) {
                // Twice, for the negative frequencies.
                forces[band] += 2 * dropsPerM2S * pulse.energyAt(lower + (point + 0.5) * step) * step;
            }
        }
        return forces;
    }
}
