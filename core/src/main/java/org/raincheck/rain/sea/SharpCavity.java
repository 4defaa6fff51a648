package org.raincheck.rain.sea;

import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Gap;
import org.raincheck.plate.Air;
import org.raincheck.plate.Plate;
import org.raincheck.plate.Ramp;

/**
 * The airborne path through a cavity and the panel below it. With an absorber, this is Sharp's result (Griffin, Eq. 3
 * and 4). Without one, sound builds up in the void and the mass-air-mass resonance stands out.
 */
final class SharpCavity {
    /** Sharp's 6 dB above the cavity's limiting frequency, written as an absorption. */
    private static final double FULL_ABSORPTION = 4;

    /** Sharp's limiting frequency, times the depth of the cavity. */
    private static final double LIMIT_HZ_M = 55;

    // Estimates of what each face of a void absorbs, from the usual tables for glass, framed boards and tiles.
    private static final double HARD_FACE_ABSORPTION = 0.025;
    private static final double BOARD_FACE_ABSORPTION = 0.08;
    private static final double POROUS_FACE_ABSORPTION = 0.35;

    /** An estimate of the width of the resonance, which moves with the angle of incidence. */
    private static final double RESONANCE_LOSS_FACTOR = 0.4;

    /** With this loss factor a resonance has no peak left, as Sharp has it for an absorbent cavity. */
    private static final double NO_PEAK_LOSS_FACTOR = Math.sqrt(2);

    /** The leaves part company within a band to each side of the resonance. */
    private static final double TRANSITION = 1.26;

    /** An estimate of the sound that passes a quilt at its joints and where purlins squeeze it. */
    private static final double QUILT_LEAKAGE = 0.03;

    private SharpCavity() {}

    /** The fraction of the upper panel's sound that the lower one passes on, where the mass above moves as one. */
    static double fraction(PanelResponse upper, double massAboveKgM2, Gap gap, PanelResponse lower) {
        double hz = upper.hz();
        double nepers = nepers(gap, hz);
        double through = lower.transmission();
        List<Layer> above = upper.inner().layers();
        double faces = absorption(above.get(above.size() - 1))
                + absorption(lower.outer().layers().get(0));
        double absorbed = faces + (FULL_ABSORPTION - faces) * -Math.expm1(-nepers);
        double reverberant = through / (through + upper.transmission() + absorbed);
        double belowLimit = LIMIT_HZ_M / (gap.airDepthM() * hz);
        double sprung = through / FULL_ABSORPTION * belowLimit * belowLimit;
        // Where air passes through the lower leaf, that neither adds its mass nor resonates.
        boolean permeable = lower.inner().isPermeable() && lower.outer().isPermeable();
        double lumped = permeable
                ? 1
                : new Plate(massAboveKgM2 + lower.massKgM2(), 1).nearFieldPower(hz)
                        / new Plate(massAboveKgM2, 1).nearFieldPower(hz);
        double reducedKgM2 = upper.massKgM2() * lower.massKgM2() / (upper.massKgM2() + lower.massKgM2());
        double ratio = hz / resonanceHz(reducedKgM2, gap);
        double sharp = Ramp.blend(
                lumped,
                Math.max(reverberant, Math.min(lumped, sprung)),
                Ramp.rising(ratio, 1 / TRANSITION, TRANSITION));
        double damping = ratio * (resonanceLoss(gap) + Air.IMPEDANCE_PA_S_M / (2 * Math.PI * hz * reducedKgM2));
        double detuning = 1 - ratio * ratio;
        double resonant = permeable ? 0 : lumped / (detuning * detuning + damping * damping);
        double fraction = Math.max(sharp, resonant);
        // However light the lower leaf, the sound still has to cross the quilt.
        return Math.min(fraction, Math.max(1, fraction) * throughQuilt(nepers));
    }

    /** The fraction of a leaf's sound that passes a quilt with nothing below it. */
    static double throughQuilt(Gap gap, double hz) {
        return throughQuilt(nepers(gap, hz));
    }

    /** Of two masses on the air between them (Griffin, Eq. 4). */
    static double resonanceHz(double reducedKgM2, Gap gap) {
        return 113 / Math.sqrt(2 * reducedKgM2 * gap.airDepthM());
    }

    /** The leaf pumps the air through it regardless, so a thin quilt does less than its attenuation suggests. */
    private static double throughQuilt(double nepers) {
        double cosh = Math.cosh(nepers);
        return QUILT_LEAKAGE + (1 - QUILT_LEAKAGE) / (cosh * cosh);
    }

    /** A fill damps the resonance fully once its flow resistance reaches the impedance of air. */
    private static double resonanceLoss(Gap gap) {
        double resistance = 0;
        for (Layer layer : gap.layers()) {
            resistance += layer.material().flowResistivityPaSM2() * layer.thicknessM();
        }
        double filled = Math.min(1, resistance / Air.IMPEDANCE_PA_S_M);
        return RESONANCE_LOSS_FACTOR + filled * (NO_PEAK_LOSS_FACTOR - RESONANCE_LOSS_FACTOR);
    }

    private static double absorption(Layer face) {
        return switch (face.material().kind()) {
            case POROUS, LOOSE -> POROUS_FACE_ABSORPTION;
            case BOARD, TILE, FOAM -> BOARD_FACE_ABSORPTION;
            case METAL, GLASS, PLASTIC, MASONRY, MEMBRANE, AIR -> HARD_FACE_ABSORPTION;
        };
    }

    /** The attenuation of a wave on its way across the fill, by Delany and Bazley's law. */
    private static double nepers(Gap gap, double hz) {
        double nepers = 0;
        for (Layer layer : gap.layers()) {
            if (layer.is(Kind.POROUS)) {
                double reduced = Air.DENSITY_KG_M3 * hz / layer.material().flowResistivityPaSM2();
                nepers += Air.wavenumber(hz) * 0.189 * Math.pow(reduced, -0.595) * layer.thicknessM();
            }
        }
        return nepers;
    }
}
