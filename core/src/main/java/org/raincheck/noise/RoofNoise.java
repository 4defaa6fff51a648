package org.raincheck.noise;

import java.util.List;
import org.raincheck.spectrum.Spectrum;

/**
 * The rain noise of one construction, per square metre of its wetted surface, in dB re 1 pW/m².
 *
 * @param powerInput silence for laboratory data, which does not tell it
 * @param uncertaintyDb how much higher the true A-weighted level may be
 * @param family the kind of construction that the uncertainty was reasoned for
 * @param validated whether any measurement stands behind that family
 * @param model the response model used, or {@code laboratory}
 * @param warnings where a model was used outside its range
 */
public record RoofNoise(
        Spectrum powerInput,
        Spectrum intensity,
        double uncertaintyDb,
        String family,
        boolean validated,
        String model,
        List<String> warnings) {}
