package org.raincheck.rain.drop;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Drops;
import org.raincheck.weather.Rainfall;

/** The mean-square force of a rain on a square metre of a surface, in N² in each band (Yu and Hopkins, Eq. 24). */
public final class RainForce {
    /** Drop forces were measured up to this slope. A steeper roof takes as much, since any breeze then wets it. */
    public static final double STEEPEST_MEASURED_DEG = 60;

    /** From this slope on a surface is a wall, which only a stated wind wets. */
    public static final double WALL_DEG = 89;

    private static final int POINTS_PER_BAND = 4;
    private static final double GRAZING_M_S = 1e-3;

    private final List<double[]> forcesBySize = new ArrayList<>();
    private final List<Impact> impacts = new ArrayList<>();

    private RainForce() {}

    /** With the part of the wind that blows straight at the surface, which is negative in the lee. */
    public RainForce(Rainfall rain, DropModel model, double slopeDeg, double headwindMS) {
        double slope = Math.toRadians(slopeDeg);
        for (Drops drops : rain.drops()) {
            double normalSpeed = drops.speedMS() * Math.cos(slope) + headwindMS * Math.sin(slope);
            double atSteepest = drops.speedMS() * Math.cos(Math.toRadians(STEEPEST_MEASURED_DEG));
            boolean held = slopeDeg < WALL_DEG && normalSpeed < atSteepest;
            normalSpeed = held ? atSteepest : normalSpeed;
            if (normalSpeed > GRAZING_M_S) {
                Impact impact = new Impact(
                        drops.diameterMm(), drops.speedMS(), normalSpeed, held ? STEEPEST_MEASURED_DEG : slopeDeg);
                impacts.add(impact);
                // In still air this ratio is the cosine that turns plan area into roof area.
                forcesBySize.add(inBands(model.pulse(impact), drops.perM2S() * normalSpeed / drops.speedMS()));
            }
        }
    }

    /**
     * On a layer that drops sink into. A drop that is braked over a distance δ gives up its momentum with the time
     * constant δ/v, which takes away the high frequencies and leaves the low ones.
     *
     * @param penetration in diameters of the drop
     */
    public RainForce cushioned(double penetration, double thicknessM) {
        if (penetration == 0) {
            return this;
        }
        RainForce softer = new RainForce();
        for (int size = 0; size < impacts.size(); size++) {
            Impact impact = impacts.get(size);
            double brakingS = Math.min(thicknessM, penetration * 2 * impact.radiusM()) / impact.fallSpeedMS();
            double[] forces = forcesBySize.get(size).clone();
            for (int band = 0; band < forces.length; band++) {
                double phase = 2 * Math.PI * Bands.exactHz(band) * brakingS;
                forces[band] /= 1 + phase * phase;
            }
            softer.impacts.add(impact);
            softer.forcesBySize.add(forces);
        }
        return softer;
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
