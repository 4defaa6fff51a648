package org.raincheck.eclipse.words;

import org.raincheck.assembly.LayerWords;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.TestConversion;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.text.Words;
import org.raincheck.weather.Rainfall;

/** What a roof is made of, and what its rain noise rests on. */
public final class RoofWords {
    public static final String LIA =
            "LIA is the sound that one square metre radiates into the room in the rain, as a laboratory test states it.";

    private RoofWords() {}

    public static String buildUp(Construction construction) {
        LaboratoryData test = construction.laboratory();
        if (test == null) {
            return LayerWords.of(construction.layers());
        }
        return "A product tested at " + Numbers.fixed(test.intensity().rainDbA(), 1) + " dB(A)"
                + (construction.layers().isEmpty() ? "" : "; " + Words.lowered(LayerWords.of(construction.layers())));
    }

    /** Sentences on where the LIA comes from. For a test, they say why it is not the tested figure. */
    public static String basis(RainSurface surface, Rainfall rain) {
        if (surface.assembly().construction().laboratory() == null) {
            return (surface.assembly().basis() == Basis.ASSUMED
                            ? "Calculated from guessed layers"
                            : "Calculated from its layers")
                    + (surface.noise().validated()
                            ? "."
                            : ", by a method that no measured spectrum of such a roof has checked.");
        }
        return TestConversion.text(surface, rain);
    }
}
