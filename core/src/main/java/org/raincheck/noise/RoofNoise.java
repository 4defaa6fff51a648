package org.raincheck.noise;

import java.util.List;
import org.raincheck.spectrum.Spectrum;

/**
 * The rain noise of one construction, per square metre of its wetted surface, in dB re 1 pW/m².
 *
 * @param powerInput silence for laboratory data, which does not tell it
 * @param uncertaintyDb how much higher the true A-weighted level may be
 * @param family the kind of construction that the uncertainty was reasoned for
 * @param validated whether a measured rain noise spectrum stands behind the result
 * @param supported whether the validation page compares that family with some measurement and meets it, and the level
 *     rests on no gain that measurements fail to show, such as that of a damping layer. Advice should prefer these
 * @param model the response model used, or {@code laboratory}
 * @param warnings where a model was used outside its range
 */
public record RoofNoise(
        Spectrum powerInput,
        Spectrum intensity,
        double uncertaintyDb,
        String family,
        boolean validated,
        boolean supported,
        String model,
        List<String> warnings) {
    /** Supported only as far as it is validated. */
    public RoofNoise(
            Spectrum powerInput,
            Spectrum intensity,
            double uncertaintyDb,
            String family,
            boolean validated,
            String model,
            List<String> warnings) {
        this(powerInput, intensity, uncertaintyDb, family, validated, validated, model, warnings);
    }
}
