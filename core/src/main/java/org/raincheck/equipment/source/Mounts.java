package org.raincheck.equipment.source;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.spectrum.input.BandValues;

/**
 * Resilient mounts, known in one of three ways, or none.
 *
 * @param stiffnessNM of the mount under one contact; 0 if it is not given
 * @param transmission the part of the power that passes, from an insertion loss or a natural frequency
 */
record Mounts(double stiffnessNM, Spectrum transmission) {
    static final List<String> KEYS = List.of("mountFrequencyHz", "mountStiffnessNPerM", "mountInsertionLossDb");

    /** Estimates: the damping of rubber, and the most that a calculation may credit before pipes and cables take over. */
    private static final double LOSS_FACTOR = 0.1;

    private static final double LEAST_TRANSMISSION = 1e-3;

    /** A resonance is narrower than a band, so each band is averaged over these ratios to its middle. */
    private static final double[] WITHIN_BAND = {0.912, 0.955, 1, 1.047, 1.096};

    static Mounts read(Setting rule) {
        SourceRule.atMostOne(rule, KEYS);
        Spectrum transmission = rule.get("mountFrequencyHz")
                .map(hz -> onSpring(hz.number(1, 1000)))
                .or(() -> rule.get("mountInsertionLossDb")
                        .map(loss -> BandValues.of(loss, -30, 60))
                        .map(lossDb -> Spectrum.ofDb(band -> -lossDb.at(band))))
                .orElseGet(() -> Spectrum.ofRatios(band -> 1));
        return new Mounts(
                rule.get("mountStiffnessNPerM").map(k -> k.number(1, 1e12)).orElse(0.0), transmission);
    }

    /** Watts for each N² of blocked force. */
    double powerPerBlockedForce(Complex source, Complex receiver, int band) {
        double rigid = MobilityApproach.powerPerBlockedForce(source, receiver, Complex.ZERO);
        if (stiffnessNM == 0) {
            return rigid;
        }
        double mean = 0;
        for (double ratio : WITHIN_BAND) {
            double omega = 2 * Math.PI * Bands.nominalHz(band) * ratio;
            Complex mount = new Complex(0, omega).divide(new Complex(stiffnessNM, stiffnessNM * LOSS_FACTOR));
            mean += MobilityApproach.powerPerBlockedForce(source, receiver, mount) / WITHIN_BAND.length;
        }
        return Math.max(mean, rigid * LEAST_TRANSMISSION);
    }

    /** The squared transmissibility of a mass on a spring, on a rigid base. */
    private static Spectrum onSpring(double naturalHz) {
        double damping = LOSS_FACTOR * LOSS_FACTOR;
        return Spectrum.ofRatios(band -> {
            double mean = 0;
            for (double ratio : WITHIN_BAND) {
                double detuning = 1 - Math.pow(Bands.nominalHz(band) * ratio / naturalHz, 2);
                mean += (1 + damping) / (detuning * detuning + damping) / WITHIN_BAND.length;
            }
            return Math.max(mean, LEAST_TRANSMISSION);
        });
    }
}
