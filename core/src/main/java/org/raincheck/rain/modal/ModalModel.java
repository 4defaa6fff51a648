package org.raincheck.rain.modal;

import java.util.Optional;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.plate.Air;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.PointResponse;
import org.raincheck.plate.Resonance;
import org.raincheck.plate.SpatialWindow;
import org.raincheck.rain.modal.CoupledPlates.Motion;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * Guigou-Carter et al.'s modal model, for simply supported plates. The mean over all positions of the force is exact,
 * where the paper takes 100 random ones.
 *
 * <p>The air of a cavity acts on each mode at that mode's own wavenumber. In addition, the edges of short-waved modes
 * drive the long-waved modes of the rigid-walled cavity, whose reaction on them is neglected.
 */
public final class ModalModel {
    private static final int SLICES_PER_BAND = 4;
    private static final int MOST_MODES = 60_000;

    private final LeafStack buildup;
    private final PanelSize size;
    private final double[] mobilities = new double[Bands.COUNT];
    private final double[] powers = new double[Bands.COUNT];

    private ModalModel(LeafStack buildup) {
        this.buildup = buildup;
        this.size = buildup.top().size();
    }

    /** Why the model cannot take this build-up, if it cannot. */
    public static Optional<String> obstacle(LeafStack buildup) {
        if (buildup.gaps().size() > 1
                || !buildup.gaps().stream().allMatch(gap -> gap.isCavity() && !gap.hasAbsorber())) {
            return Optional.of("takes one plate, or two with only air between them");
        }
        ModeShapes shapes = shapes(buildup, Bands.upperHz(Bands.COUNT - 1));
        return (long) shapes.alongCount() * shapes.acrossCount() > MOST_MODES
                ? Optional.of("would need more than " + MOST_MODES + " modes for so large or limp a panel")
                : Optional.empty();
    }

    public static PointResponse of(LeafStack buildup) {
        ModalModel model = new ModalModel(buildup);
        for (int band = 0; band < Bands.COUNT; band++) {
            double width = (Bands.upperHz(band) - Bands.lowerHz(band)) / SLICES_PER_BAND;
            for (int slice = 0; slice < SLICES_PER_BAND; slice++) {
                double fromHz = Bands.lowerHz(band) + slice * width;
                model.addSlice(band, fromHz, fromHz + width);
            }
        }
        double scale = 1 / (SLICES_PER_BAND * model.size.areaM2());
        return new PointResponse(
                Spectrum.ofRatios(band -> scale * model.mobilities[band]),
                Spectrum.ofRatios(band -> scale * Air.IMPEDANCE_PA_S_M * model.powers[band]),
                Spectrum.SILENCE);
    }

    private static ModeShapes shapes(LeafStack buildup, double hz) {
        double wavenumber = Air.wavenumber(hz);
        for (Leaf leaf : buildup.leaves()) {
            wavenumber = Math.max(wavenumber, 2 * Math.PI * hz / leaf.plate().bendingSpeedMS(hz));
        }
        return ModeShapes.upTo(1.3 * wavenumber, buildup.top().size());
    }

    private void addSlice(int band, double fromHz, double toHz) {
        ModeShapes shapes = shapes(buildup, toHz);
        double air = Air.wavenumber((fromHz + toHz) / 2);
        double shortWaves = air + 2 * Math.PI / Math.min(size.lengthM(), size.widthM());
        double[][] efficiencies = shapes.radiationEfficiencies(air);
        double[][] squeezes = new double[shapes.alongCount()][shapes.acrossCount()];
        CoupledPlates atStart = new CoupledPlates(buildup, fromHz);
        CoupledPlates atEnd = new CoupledPlates(buildup, toHz);
        for (int i = 0; i < shapes.alongCount(); i++) {
            for (int j = 0; j < shapes.acrossCount(); j++) {
                double along = shapes.along(i + 1);
                double across = shapes.across(j + 1);
                Motion from = atStart.respond(along, across, efficiencies[i][j]);
                Motion to = atEnd.respond(along, across, efficiencies[i][j]);
                mobilities[band] += Resonance.meanReal(from.outer(), to.outer());
                powers[band] += efficiencies[i][j] * Resonance.meanSquare(from.inner(), to.inner());
                if (along * along + across * across > shortWaves * shortWaves) {
                    squeezes[i][j] = Resonance.meanSquare(
                            from.outer().minus(from.inner()), to.outer().minus(to.inner()));
                }
            }
        }
        if (!buildup.gaps().isEmpty()) {
            powers[band] += throughDuctModes(shapes, squeezes, air, atStart, atEnd);
        }
    }

    private double throughDuctModes(
            ModeShapes shapes, double[][] squeezes, double air, CoupledPlates atStart, CoupledPlates atEnd) {
        SpatialWindow window = SpatialWindow.of(size);
        double power = 0;
        for (int p = 0; shapes.along(p - 1) < air; p++) {
            double[] byAcross = new double[shapes.acrossCount()];
            for (int i = 0; i < shapes.alongCount(); i++) {
                double overlap = ModeShapes.overlap(i + 1, p);
                for (int j = 0; j < byAcross.length; j++) {
                    byAcross[j] += overlap * squeezes[i][j];
                }
            }
            for (int q = 0; Math.hypot(shapes.along(Math.max(0, p - 1)), shapes.across(q - 1)) < air || q == 0; q++) {
                double source = 0;
                for (int j = 0; j < byAcross.length; j++) {
                    source += ModeShapes.overlap(j + 1, q) * byAcross[j];
                }
                double efficiency = window.impedance(Math.hypot(shapes.along(p), shapes.across(q)), air)
                        .re();
                Motion from = atStart.respond(shapes.along(p), shapes.across(q), efficiency);
                Motion to = atEnd.respond(shapes.along(p), shapes.across(q), efficiency);
                // A volume velocity at the outer plate acts as that velocity times the plate's impedance would.
                power += source
                        * efficiency
                        * Resonance.meanSquare(
                                from.inner().times(from.outerImpedance()),
                                to.inner().times(to.outerImpedance()));
            }
        }
        return power;
    }
}
