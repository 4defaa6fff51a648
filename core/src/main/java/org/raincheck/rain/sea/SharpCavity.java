package org.raincheck.rain.sea;

import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.ModeFamily;
import org.raincheck.plate.Air;
import org.raincheck.plate.Plate;

/**
 * The airborne path through a cavity and the leaf below it. With an absorber, this is Sharp's result (Griffin, Eq. 3
 * and 4). Without one, sound builds up in the void and the mass-air-mass resonance stands out.
 */
final class SharpCavity {
    /** Field incidence passes 5 dB more than normal incidence. */
    private static final double FIELD_INCIDENCE = 3.16;

    /** Sharp's 6 dB above the cavity's limiting frequency, written as an absorption. */
    private static final double FULL_ABSORPTION = 4;

    // Estimates: a bare void, the back of a porous ceiling, the gaps around tiles, and the width of the resonance.
    private static final double BARE_ABSORPTION = 0.1;
    private static final double POROUS_LEAF_ABSORPTION = 0.3;
    private static final double TILE_LEAKAGE = 0.02;
    private static final double RESONANCE_LOSS_FACTOR = 0.4;

    private SharpCavity() {}

    /** The fraction of the upper leaf's sound that the lower one passes on, where the mass above moves as one. */
    static double fraction(LeafResponse upper, double massAboveKgM2, Gap gap, LeafResponse lower) {
        double hz = upper.hz();
        double depth = gap.airDepthM();
        double lowerMass = lower.leaf().massKgM2();
        boolean porous = lower.leaf().kind() == Kind.POROUS;

        double through = transmission(lower);
        double absorption = BARE_ABSORPTION + (porous ? POROUS_LEAF_ABSORPTION : 0) + absorber(gap, hz);
        double reverberant = through / (through + transmission(upper) + absorption);
        double belowLimit = 55 / (depth * hz);
        double sprung = through / FULL_ABSORPTION * belowLimit * belowLimit;
        double lumped = new Plate(massAboveKgM2 + lowerMass, 1).nearFieldPower(hz)
                / new Plate(massAboveKgM2, 1).nearFieldPower(hz);
        double ratio = hz / resonanceHz(upper.leaf(), gap, lower.leaf());
        boolean coupled = ratio < 1;
        if (porous) {
            // Air passes through it, so it neither adds its mass nor resonates.
            return coupled ? 1 : Math.max(reverberant, Math.min(1, sprung));
        }
        double sharp = coupled ? lumped : Math.max(reverberant, Math.min(lumped, sprung));
        if (gap.hasAbsorber()) {
            return sharp;
        }
        double radiationLoss = Air.IMPEDANCE_PA_S_M / (upper.omega() * reducedMass(upper.leaf(), lower.leaf()));
        double damping = (RESONANCE_LOSS_FACTOR + radiationLoss) * ratio;
        double detuning = 1 - ratio * ratio;
        return Math.max(sharp, lumped / (detuning * detuning + damping * damping));
    }

    /** Of the two masses on the air between them. */
    static double resonanceHz(Leaf upper, Gap gap, Leaf lower) {
        return 113 / Math.sqrt(2 * reducedMass(upper, lower) * gap.airDepthM());
    }

    private static double reducedMass(Leaf upper, Leaf lower) {
        return upper.massKgM2() * lower.massKgM2() / (upper.massKgM2() + lower.massKgM2());
    }

    /** Of a diffuse field through one leaf: by its mass or its pores, by its resonant modes, and through its joints. */
    private static double transmission(LeafResponse response) {
        Leaf leaf = response.leaf();
        double mass = response.omega() * leaf.massKgM2() / (2 * Air.IMPEDANCE_PA_S_M);
        double resonant = 0;
        for (ModeFamily modes : response.families()) {
            double efficiency = modes.radiationEfficiency();
            resonant += Math.PI
                    * modes.plate().criticalHz()
                    * efficiency
                    * efficiency
                    / (2 * response.hz() * response.lossFactor(modes) * mass * mass);
        }
        boolean jointed = leaf.kind() == Kind.POROUS || leaf.kind() == Kind.TILE;
        return Math.min(1, forced(leaf, mass / Math.sqrt(FIELD_INCIDENCE)) + resonant + (jointed ? TILE_LEAKAGE : 0));
    }

    private static double forced(Leaf leaf, double reactance) {
        double flowResistance = 0;
        for (Layer layer : leaf.layers()) {
            if (!layer.is(Kind.POROUS)) {
                return 1 / (1 + reactance * reactance);
            }
            flowResistance += layer.material().flowResistivityPaSM2() * layer.thicknessM();
        }
        // The resistance of the pores lies in parallel with the mass.
        double resistance = flowResistance / (2 * Air.IMPEDANCE_PA_S_M * Math.sqrt(FIELD_INCIDENCE));
        double share = resistance * reactance / (resistance * resistance + reactance * reactance);
        double real = 1 + share * reactance;
        return 1 / (real * real + share * resistance * share * resistance);
    }

    /** Grows to Sharp's value as the fill attenuates a wave on its way across and back (Delany and Bazley's law). */
    private static double absorber(Gap gap, double hz) {
        double nepers = 0;
        for (Layer layer : gap.layers()) {
            if (layer.is(Kind.POROUS)) {
                double reduced = Air.DENSITY_KG_M3 * hz / layer.material().flowResistivityPaSM2();
                nepers += Air.wavenumber(hz) * 0.189 * Math.pow(reduced, -0.595) * layer.thicknessM();
            }
        }
        return (FULL_ABSORPTION - BARE_ABSORPTION) * -Math.expm1(-nepers);
    }
}
