package org.raincheck.rain.modal;

import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.plate.Air;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.ResonantMean;
import org.raincheck.plate.SpatialWindow;
import org.raincheck.rain.modal.CoupledPlates.Motion;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * The sum over the modes of simply supported plates. The mean over all positions of the force is exact,
 * where Guigou-Carter et al. take 100 random ones.
 *
 * <p>The air of a cavity acts on each mode at that mode's own wavenumber. In addition, the edges of short-waved modes
 * drive the long-waved modes of the rigid-walled cavity, whose reaction damps them.
 */
final class ModalSum {
    private static final int SLICES_PER_BAND = 4;

    /** Modes up to this multiple of the free wavenumber are summed; shorter ones barely move. */
    private static final double WAVENUMBER_MARGIN = 1.3;

    private final LeafStack stack;
    private final PanelSize size;
    private final double[] mobilities = new double[Bands.COUNT];
    private final double[] powers = new double[Bands.COUNT];

    private ModalSum(LeafStack stack) {
        this.stack = stack;
        this.size = stack.top().size();
    }

    static PointResponse of(LeafStack stack) {
        ModalSum model = new ModalSum(stack);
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
                Spectrum.ofRatios(band -> scale * model.powers[band]),
                Spectrum.SILENCE);
    }

    static ModeShapes shapes(LeafStack stack, double hz) {
        double wavenumber = Air.wavenumber(hz);
        for (Leaf leaf : stack.leaves()) {
            wavenumber = Math.max(wavenumber, 2 * Math.PI * hz / leaf.plate().bendingSpeedMS(hz));
        }
        return ModeShapes.upTo(WAVENUMBER_MARGIN * wavenumber, stack.top().size());
    }

    private void addSlice(int band, double fromHz, double toHz) {
        ModeShapes shapes = shapes(stack, toHz);
        double air = Air.wavenumber((fromHz + toHz) / 2);
        double shortWaves = air + 2 * Math.PI / Math.min(size.lengthM(), size.widthM());
        double[][] efficiencies = shapes.radiationEfficiencies(air);
        double[][] squeezes = new double[shapes.alongCount()][shapes.acrossCount()];
        double shortWaveSupply = 0;
        double shortWavePower = 0;
        CoupledPlates atStart = new CoupledPlates(stack, fromHz);
        CoupledPlates atEnd = new CoupledPlates(stack, toHz);
        for (int i = 0; i < shapes.alongCount(); i++) {
            for (int j = 0; j < shapes.acrossCount(); j++) {
                double along = shapes.along(i + 1);
                double across = shapes.across(j + 1);
                Motion from = atStart.respond(along, across, efficiencies[i][j]);
                Motion to = atEnd.respond(along, across, efficiencies[i][j]);
                double mobility = ResonantMean.meanReal(from.outer(), to.outer());
                // The two means are approximations, and must not cross where radiation is the only loss.
                double power = Math.min(
                        mobility,
                        Air.IMPEDANCE_PA_S_M * efficiencies[i][j] * ResonantMean.meanSquare(from.inner(), to.inner()));
                mobilities[band] += mobility;
                if (!stack.gaps().isEmpty() && along * along + across * across > shortWaves * shortWaves) {
                    shortWaveSupply += mobility;
                    shortWavePower += power;
                    squeezes[i][j] = ResonantMean.meanSquare(
                            from.outer().minus(from.inner()), to.outer().minus(to.inner()));
                } else {
                    powers[band] += power;
                }
            }
        }
        if (shortWaveSupply > 0) {
            DuctPower duct = throughDuctModes(shapes, squeezes, air, atStart, atEnd);
            // What the cavity takes is a further loss of those modes, and lowers their energy in proportion.
            powers[band] += (shortWavePower + duct.radiated) / (1 + duct.taken / shortWaveSupply);
        }
    }

    /** What the cavity's modes would take from the plates if they did not react, and the part of it that is radiated. */
    private record DuctPower(double taken, double radiated) {}

    private DuctPower throughDuctModes(
            ModeShapes shapes, double[][] squeezes, double air, CoupledPlates atStart, CoupledPlates atEnd) {
        SpatialWindow window = SpatialWindow.of(size);
        double taken = 0;
        double radiated = 0;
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
                double power = Air.IMPEDANCE_PA_S_M * efficiency * ResonantMean.meanSquare(from.pumped(), to.pumped());
                radiated += source * power;
                taken +=
                        source * Math.max(power, ResonantMean.meanReal(from.pumpingImpedance(), to.pumpingImpedance()));
            }
        }
        return new DuctPower(taken, radiated);
    }
}
