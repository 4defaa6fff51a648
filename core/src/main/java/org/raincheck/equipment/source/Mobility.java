package org.raincheck.equipment.source;

import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.input.BandValues;

/** A point mobility in m/(N s), by band. */
public record Mobility(IntFunction<Complex> inBand) {
    public static Mobility ofPlate(double mobility) {
        return new Mobility(band -> new Complex(mobility));
    }

    /** EN 12354-5, Table D.1. */
    static Mobility ofMass(double massKg) {
        return new Mobility(band -> new Complex(0, -1 / (2 * Math.PI * Bands.nominalHz(band) * massKg)));
    }

    /** From the key of this name, with the phase under the same name and {@code PhaseDeg} if it is known. */
    static Optional<Mobility> read(Setting rule, String key, double unknownPhaseDeg) {
        Optional<Setting> phase = rule.get(key + "PhaseDeg");
        if (phase.isPresent() && rule.get(key).isEmpty()) {
            throw phase.get().error("needs " + key + " beside it.");
        }
        Optional<BandValues> phasesDeg = phase.map(setting -> BandValues.of(setting, -90, 90));
        return rule.get(key)
                .map(setting -> BandValues.of(setting, 1e-10, 10))
                .map(sizes -> new Mobility(band -> {
                    double angle = Math.toRadians(
                            phasesDeg.map(given -> given.at(band)).orElse(unknownPhaseDeg));
                    return new Complex(sizes.at(band) * Math.cos(angle), sizes.at(band) * Math.sin(angle));
                }));
    }

    Complex at(int band) {
        return inBand.apply(band);
    }
}
