package org.raincheck.rain.sea;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;
import org.raincheck.plate.Leppington;
import org.raincheck.plate.Plate;
import org.raincheck.plate.ResonantMean;
import org.raincheck.rain.sea.Motion.Wave;
import org.raincheck.spectrum.Bands;

/**
 * Two leaves on load-bearing insulation, as thin plates on a core that waves cross straight. Below the core's resonance
 * they bend as one; above it each has a wave of its own, which the core damps.
 */
final class ElasticCore {
    private static final int SLICES_PER_BAND = 3;

    private final Leaf upper;
    private final Gap core;
    private final Leaf lower;
    private final int band;
    private final double hz;
    private final double omega;

    private ElasticCore(Leaf upper, Gap core, Leaf lower, int band) {
        this.upper = upper;
        this.core = core;
        this.lower = lower;
        this.band = band;
        this.hz = Bands.exactHz(band);
        this.omega = 2 * Math.PI * hz;
    }

    /** A panel with a core and a further leaf below it. The connections are the screws or spacers through the core. */
    static PanelResponse below(PanelResponse panel, Gap core, List<Gap.Connection> connections, Leaf leaf, int band) {
        ElasticCore pair = new ElasticCore(panel.inner(), core, leaf, band);
        List<Wave> waves = pair.waves();
        double massKgM2 = pair.equivalentMassKgM2();
        double hz = panel.hz();
        Motion byForce = new Motion(waves, new Plate(massKgM2, 1).nearFieldPower(hz), 0);
        Motion bySound =
                new Motion(PanelResponse.drivenBySound(waves, hz), PanelResponse.massLaw(massKgM2, hz, leaf), 0);
        if (!panel.inner().equals(panel.outer())) {
            // What earlier cores do to the upper leaf's sound, they are taken to do to the lower one's.
            PanelResponse bare = PanelResponse.of(panel.inner(), band);
            byForce = byForce.times(panel.byForce().power() / bare.byForce().power());
            bySound = bySound.times(panel.transmission() / bare.transmission());
        }
        if (!connections.isEmpty()) {
            PanelResponse deck = PanelResponse.of(leaf, band);
            byForce = byForce.plus(Bridges.drive(panel.byForce(), panel.inner(), connections, deck));
            bySound = bySound.plus(Bridges.drive(panel.bySound(), panel.inner(), connections, deck));
        }
        return new PanelResponse(
                panel.outer(),
                leaf,
                panel.massKgM2() + core.massKgM2() + leaf.massKgM2(),
                hz,
                panel.mobility(),
                byForce,
                PanelResponse.passive(bySound));
    }

    /** The limp mass that passes as much of a long wave, on average over the band. */
    private double equivalentMassKgM2() {
        double step = (Bands.upperHz(band) - Bands.lowerHz(band)) / SLICES_PER_BAND;
        double transmission = 0;
        Complex from = longWaveTransmission(Bands.lowerHz(band));
        for (int slice = 1; slice <= SLICES_PER_BAND; slice++) {
            Complex to = longWaveTransmission(Bands.lowerHz(band) + slice * step);
            transmission += ResonantMean.meanSquare(from, to) / SLICES_PER_BAND;
            from = to;
        }
        // A core of almost no mass passes everything, and rounding could make that more than everything.
        return Math.sqrt(Math.max(1e-9, 1 / transmission - 1)) * Air.IMPEDANCE_PA_S_M / (Math.PI * hz);
    }

    /** The ratio of pressures for a plane wave at normal incidence. */
    private Complex longWaveTransmission(double atHz) {
        double angular = 2 * Math.PI * atHz;
        double air = angular * Air.IMPEDANCE_PA_S_M;
        return CoreMatrix.of(core.layers(), atHz, 0)
                .load(
                        new Complex(-angular * angular * upper.massKgM2(), air),
                        new Complex(-angular * angular * lower.massKgM2(), air))
                .inverse()
                .times(2 * air);
    }

    /**
     * The lower leaf's free waves under a point force of 1 N² on the upper one. The load is a quadratic in k⁴, and each
     * root is a wave. Its energy is the residue of the squared response there.
     */
    private List<Wave> waves() {
        // Waves that run along the roof shear the core and meet its joints, even in a factory panel.
        CoreMatrix matrix = CoreMatrix.of(core.layers(), hz, Gap.LAID_LOSS_FACTOR);
        Complex upperBending = bending(upper);
        Complex lowerBending = bending(lower);
        Complex upperInertia = new Complex(-omega * omega * upper.massKgM2(), 0);
        Complex lowerInertia = new Complex(-omega * omega * lower.massKgM2(), 0);
        Complex square = matrix.c().times(upperBending).times(lowerBending);
        Complex linear = matrix.a()
                .plus(matrix.c().times(upperInertia))
                .times(lowerBending)
                .plus(matrix.upperDisplacement(lowerInertia).times(upperBending))
                .over(square);
        Complex constant = matrix.load(upperInertia, lowerInertia).over(square);
        Complex spread = constant.over(linear).over(linear).times(-4).plus(1).sqrt();
        Complex larger = linear.times(spread.plus(1)).times(-0.5);
        Complex smaller = constant.over(larger);
        Complex apart = new Complex(larger.re() - smaller.re(), Math.abs(larger.im()) + Math.abs(smaller.im()));
        double strength = omega * omega / square.times(apart).absSquared();
        List<Wave> waves = new ArrayList<>();
        for (Complex root : List.of(larger, smaller)) {
            Complex shape = matrix.upperDisplacement(lowerBending.times(root).plus(lowerInertia));
            waves.add(wave(root, shape.absSquared(), strength));
        }
        return waves;
    }

    /** At a root k⁴, where the upper leaf's mean-square motion is this many times the lower one's. */
    private Wave wave(Complex root, double upperMotion, double strength) {
        double size = Math.sqrt(root.absSquared());
        double half = core.massKgM2() / 2;
        double massKgM2 = lower.massKgM2() + half + upperMotion * (upper.massKgM2() + half);
        Plate plate = new Plate(massKgM2, omega * omega * massKgM2 / size);
        double orthotropy = Math.sqrt(Math.sqrt((lower.alongRibs().bendingStiffnessNm()
                        + upperMotion * upper.alongRibs().bendingStiffnessNm())
                / (lower.plate().bendingStiffnessNm()
                        + upperMotion * upper.plate().bendingStiffnessNm())));
        double criticalHz = plate.criticalHz();
        double efficiency = upper.ribs() == null && lower.ribs() == null
                ? lower.radiationEfficiency(band, criticalHz, lower.size())
                : Leppington.overHeadings(band, criticalHz / orthotropy, criticalHz * orthotropy, lower.size());
        double radiationLoss = Air.IMPEDANCE_PA_S_M * efficiency / (omega * massKgM2);
        double lossFactor = Math.abs(root.im()) / size + radiationLoss;
        // Only the part of the peak at real wavenumbers travels. A root far below zero is a near field.
        double travelling = Math.atan2(Math.abs(root.im()), -root.re()) / Math.PI;
        double velocitySquared = strength
                * travelling
                * crossing(Math.sqrt(size) / orthotropy)
                / (8 * lossFactor * size * Math.sqrt(size));
        return new Wave(plate, velocitySquared, efficiency, omega * lossFactor * massKgM2 * velocitySquared);
    }

    /** A wave that is shorter than the core's own shear wave dies away on its way across. */
    private double crossing(double wavenumberSquared) {
        double nepers = 0;
        for (Layer layer : core.layers()) {
            Material material = layer.material();
            double shear = omega
                    * omega
                    * material.densityKgM3()
                    * 2
                    * (1 + material.poissonRatio())
                    / material.youngsModulusPa();
            nepers += Math.sqrt(Math.max(0, wavenumberSquared - shear)) * layer.thicknessM();
        }
        double amplitude = nepers == 0 ? 1 : nepers / Math.sinh(nepers);
        return amplitude * amplitude;
    }

    private Complex bending(Leaf leaf) {
        return Complex.damped(leaf.meanPlate().bendingStiffnessNm(), leaf.lossFactor(hz, 0, true));
    }
}
