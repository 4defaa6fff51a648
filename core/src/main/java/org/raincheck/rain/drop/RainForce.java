package org.raincheck.rain.drop;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Memo;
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

    private static final int MOST_COVERINGS = 64;

    private final List<Impact> impacts;
    private final double[][] forcesBySize;
    private final double[] flowImpedances;
    private final Spectrum onRigidSurface;
    private final Memo<Covering, RainForce> cushioned = new Memo<>(MOST_COVERINGS);

    private record Covering(double penetration, double thicknessM) {}

    /** The drops of one size, and their force in each band. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Size(Impact impact, double[] forces) {}

    private RainForce(List<Size> sizes) {
        impacts = new ArrayList<>();
        forcesBySize = new double[sizes.size()][];
        flowImpedances = new double[sizes.size()];
        for (int size = 0; size < sizes.size(); size++) {
            impacts.add(sizes.get(size).impact);
            forcesBySize[size] = sizes.get(size).forces;
            flowImpedances[size] = sizes.get(size).impact.flowImpedance();
        }
        onRigidSurface = on(Spectrum.SILENCE);
    }

    /** With the part of the wind that blows straight at the surface, which is negative in the lee. */
    public RainForce(Rainfall rain, DropModel model, double slopeDeg, double headwindMS) {
        this(sizes(rain, model, slopeDeg, headwindMS));
    }

    private static List<Size> sizes(Rainfall rain, DropModel model, double slopeDeg, double headwindMS) {
        List<Size> sizes = new ArrayList<>();
        double slope = Math.toRadians(slopeDeg);
        for (Drops drops : rain.drops()) {
            double normalSpeed = drops.speedMS() * Math.cos(slope) + headwindMS * Math.sin(slope);
            double atSteepest = drops.speedMS() * Math.cos(Math.toRadians(STEEPEST_MEASURED_DEG));
            boolean held = slopeDeg < WALL_DEG && normalSpeed < atSteepest;
            normalSpeed = held ? atSteepest : normalSpeed;
            if (normalSpeed > GRAZING_M_S) {
                Impact impact = new Impact(
                        drops.diameterMm(), drops.speedMS(), normalSpeed, held ? STEEPEST_MEASURED_DEG : slopeDeg);
                // In still air this ratio is the cosine that turns plan area into roof area.
                sizes.add(
                        new Size(impact, inBands(model.pulse(impact), drops.perM2S() * normalSpeed / drops.speedMS())));
            }
        }
        return sizes;
    }

    /**
     * On a layer that drops sink into. A drop that is braked over a distance δ gives up its momentum with the time
     * constant δ/v, which takes away the high frequencies and leaves the low ones.
     *
     * @param penetration in diameters of the drop
     */
    public RainForce cushioned(double penetration, double thicknessM) {
        return penetration == 0 ? this : cushioned.get(new Covering(penetration, thicknessM), this::brakedBy);
    }

    private RainForce brakedBy(Covering covering) {
        List<Size> softer = new ArrayList<>();
        for (int size = 0; size < impacts.size(); size++) {
            Impact impact = impacts.get(size);
            double brakingS =
                    Math.min(covering.thicknessM, covering.penetration * 2 * impact.radiusM()) / impact.fallSpeedMS();
            double[] forces = forcesBySize[size].clone();
            for (int band = 0; band < forces.length; band++) {
                double phase = 2 * Math.PI * Bands.exactHz(band) * brakingS;
                forces[band] /= 1 + phase * phase;
            }
            softer.add(new Size(impact, forces));
        }
        return new RainForce(softer);
    }

    public Spectrum onRigidSurface() {
        return onRigidSurface;
    }

    /** A surface of this mobility yields to the drop, which lessens the force (Guigou-Carter et al., Eq. 7). */
    public Spectrum on(Spectrum mobility) {
        return Spectrum.ofRatios(band -> {
            double sum = 0;
            for (int size = 0; size < flowImpedances.length; size++) {
                double yielding = 1 + flowImpedances[size] * mobility.ratio(band);
                sum += forcesBySize[size][band] / (yielding * yielding);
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
