package org.raincheck.rain.sea;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.ModeFamily;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;
import org.raincheck.plate.Ramp;
import org.raincheck.rain.sea.Motion.Wave;
import org.raincheck.spectrum.Bands;

/**
 * A leaf, or several that cores join, in one band (Griffin, Eq. 1 and 2; Guigou-Carter et al., Eq. 8 and 9).
 *
 * @param outer the leaf that takes the load
 * @param inner the leaf that radiates
 * @param mobility the real part at a point on the outer leaf, in m/(N s)
 * @param byForce under a point force of 1 N²
 * @param bySound under a diffuse field that brings 1 W, so that its power is the transmission factor
 */
record PanelResponse(
        Leaf outer, Leaf inner, double massKgM2, double hz, double mobility, Motion byForce, Motion bySound) {
    /** Field incidence passes 5 dB more than normal incidence. */
    static final double FIELD_INCIDENCE = 3.16;

    /** The test opening of ISO 10140. A pane fills only its own frame. */
    private static final double WALL_OPENING_M2 = 10;

    /** An estimate of the sound that passes the joints between roof or ceiling tiles. */
    private static final double TILE_LEAKAGE = 0.02;

    static PanelResponse of(Leaf leaf, int band) {
        double hz = Bands.exactHz(band);
        double mobility = 0;
        List<Wave> waves = new ArrayList<>();
        for (ModeFamily modes : leaf.modes(band)) {
            double velocitySquared = modes.mobility() / (2 * Math.PI * hz * modes.lossFactor() * leaf.massKgM2());
            waves.add(new Wave(modes.plate(), velocitySquared, modes.radiationEfficiency(), modes.mobility()));
            mobility += modes.mobility();
        }
        double leakage = TILE_LEAKAGE * leaf.share(Kind.POROUS, Kind.TILE);
        Motion bySound = leaf.isPermeable()
                ? new Motion(drivenBySound(waves, hz), 0, throughPores(leaf, hz) + leakage)
                : new Motion(drivenBySound(waves, hz), massLaw(leaf.massKgM2(), hz, leaf), leakage);
        Motion byForce = new Motion(waves, leaf.plate().nearFieldPower(hz), 0);
        return new PanelResponse(leaf, leaf, leaf.massKgM2(), hz, mobility, byForce, passive(bySound));
    }

    /** The fraction of a diffuse field that passes. */
    double transmission() {
        return bySound.power();
    }

    /** With a measured transmission factor in place of the predicted one. */
    PanelResponse transmitting(double measured) {
        Motion scaled = passive(bySound.times(measured / transmission()));
        return new PanelResponse(outer, inner, massKgM2, hz, mobility, byForce, scaled);
    }

    /**
     * By reciprocity, a diffuse field of 1 W drives a wave as a point force of 16π ρ0 c0 σ/k² does. Near coincidence σ
     * exceeds 1 only for grazing sound, which field incidence leaves out, so there σ² is held to Sharp's 1.
     */
    static List<Wave> drivenBySound(List<Wave> byForce, double hz) {
        double wavenumber = Air.wavenumber(hz);
        double forceSquared = 16 * Math.PI * Air.IMPEDANCE_PA_S_M / (wavenumber * wavenumber);
        List<Wave> waves = new ArrayList<>(byForce.size());
        for (Wave wave : byForce) {
            double efficiency = wave.radiationEfficiency();
            waves.add(wave.times(forceSquared * Math.min(efficiency, 1 / efficiency)));
        }
        return waves;
    }

    /**
     * The transmission factor of a limp mass. An opening that is small for the wavelength passes less than field incidence
     * does: the leading term of Sewell's result.
     */
    static double massLaw(double massKgM2, double hz, Leaf leaf) {
        double openingM2 = Ramp.blend(WALL_OPENING_M2, leaf.size().areaM2(), leaf.glazingShare());
        double gain = Math.min(FIELD_INCIDENCE, Math.log1p(Air.wavenumber(hz) * Math.sqrt(openingM2)));
        double reactance = Math.PI * hz * massKgM2 / Air.IMPEDANCE_PA_S_M;
        return 1 / (1 + reactance * reactance / gain);
    }

    /** The paths are summed as if each were alone, which can come to more than all for a foil. */
    static Motion passive(Motion bySound) {
        return bySound.power() > 1 ? bySound.times(1 / bySound.power()) : bySound;
    }

    /** The resistance of the pores lies in parallel with the mass. */
    private static double throughPores(Leaf leaf, double hz) {
        double flowResistance = 0;
        for (Layer layer : leaf.layers()) {
            flowResistance += layer.material().flowResistivityPaSM2() * layer.thicknessM();
        }
        double air = 2 * Air.IMPEDANCE_PA_S_M * Math.sqrt(FIELD_INCIDENCE);
        Complex admittance = new Complex(air / flowResistance, -air / (2 * Math.PI * hz * leaf.massKgM2()));
        return 1 / admittance.inverse().plus(1).absSquared();
    }
}
