package org.raincheck.rain.sea;

import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.leaf.Gap;
import org.raincheck.plate.Air;

/** Load-bearing insulation between two leaves, as a spring that also carries waves. */
final class ElasticCore {
    /** An estimate. Far above the material's own, since the resonance shifts with the wavelength along the roof. */
    private static final double LOSS_FACTOR = 0.4;

    private static final double FIRST_ECHO = 2.5;

    /** An estimate of what an echo loses to the leaves and the air. */
    private static final double ECHO_LOSS = 0.2;

    private ElasticCore() {}

    /** The lower leaf's sound power as a fraction of what the upper one would radiate alone. */
    static double fraction(LeafResponse upper, Gap gap, LeafResponse lower) {
        double compliance = 0;
        double loss = 1;
        for (Layer layer : gap.layers()) {
            Material material = layer.material();
            double air = layer.is(Material.Kind.POROUS) ? Air.BULK_MODULUS_PA : 0;
            compliance += layer.thicknessM() / (material.youngsModulusPa() + air);
            loss = Math.min(loss, material.lossFactor());
        }
        double upperMass = upper.leaf().massKgM2();
        double lowerMass = lower.leaf().massKgM2();
        double coreMass = gap.massKgM2();
        double total = upperMass + coreMass + lowerMass;
        double reducedMass = (upperMass + coreMass / 2) * (lowerMass + coreMass / 2) / total;
        double omega = upper.omega();
        double ratioSquared = omega * omega * reducedMass * compliance;
        double damping = LOSS_FACTOR * LOSS_FACTOR;
        double asSpring = (1 + damping) / ((1 - ratioSquared) * (1 - ratioSquared) + damping);
        // From about half a wavelength of thickness, the core's impedance takes over, and echoes in it add up.
        double phase = omega * Math.sqrt(coreMass * compliance);
        double echoes = phase < FIRST_ECHO ? 1 : Math.max(1, 2 / Math.sinh(loss * phase + ECHO_LOSS));
        double asWave = echoes * Math.min(1, coreMass / compliance / (omega * omega * reducedMass * reducedMass));
        double transmissibility = Math.max(asSpring, asWave);

        // The force reaches the lower leaf, and so do the upper leaf's own waves.
        double byForce = lowerMass * lowerMass * longWavePower(lower);
        double byWaves = upperMass * upperMass * longWavePower(upper);
        return transmissibility * Math.max(byForce, byWaves) / (total * total * upper.power());
    }

    /** The waves of the flats between ribs are too short to cross a core. */
    private static double longWavePower(LeafResponse leaf) {
        return leaf.forcedPower() + leaf.resonantPower(leaf.families().get(0));
    }
}
