package org.raincheck.eclipse.words;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.assembly.LayerWords;
import org.raincheck.assessment.RainSurface;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Material;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.text.Words;
import org.raincheck.weather.Rainfall;

/** What a roof is made of, and what its rain noise rests on. */
public final class RoofWords {
    public static final String LIA =
            "LIA is the sound that one square metre radiates into the room in the rain, as a laboratory test states it.";

    /** A smaller step from the tested level is lost in rounding. */
    private static final double NOTICEABLE_DB = 0.05;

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
        Construction construction = surface.assembly().construction();
        LaboratoryData test = construction.laboratory();
        if (test == null) {
            return (surface.assembly().basis() == Basis.ASSUMED
                            ? "Calculated from guessed layers"
                            : "Calculated from its layers")
                    + (surface.noise().validated()
                            ? "."
                            : ", by a method that no measured spectrum of such a roof has checked.");
        }
        List<String> steps = new ArrayList<>();
        if (Math.abs(test.slopeDeg() - surface.slopeDeg()) >= 0.5) {
            steps.add("this slope of " + Numbers.fixed(surface.slopeDeg(), 0) + "°");
        }
        if (!test.rain().equals(rain)) {
            steps.add(SettingWords.rain(rain.name()));
        }
        if (construction.layers().stream()
                .skip(construction.testedLayers())
                .anyMatch(layer -> !layer.is(Material.Kind.AIR))) {
            steps.add("the layers below, which are calculated");
        }
        double stepDb = Numbers.round(surface.noise().intensity().rainDbA(), 1)
                - Numbers.round(test.intensity().rainDbA(), 1);
        String tested = "Its test gave " + Numbers.fixed(test.intensity().rainDbA(), 1) + " dB(A) at "
                + Numbers.fixed(test.slopeDeg(), 0) + "°"
                + (test.slopeDeg() == LaboratoryData.USUAL_SLOPE_DEG
                        ? " (the slope that is taken if none is given)"
                        : "")
                + " in " + SettingWords.rain(test.rain().name()) + ".";
        return Math.abs(stepDb) < NOTICEABLE_DB
                ? tested
                : tested + " It is " + Numbers.fixed(Math.abs(stepDb), 1) + " dB " + (stepDb > 0 ? "higher" : "lower")
                        + " with " + (steps.isEmpty() ? "the wind" : Words.joined(steps)) + ".";
    }
}
