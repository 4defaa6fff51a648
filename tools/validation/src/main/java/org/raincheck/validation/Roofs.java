package org.raincheck.validation;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.noise.RoofNoise;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.rain.RainOptions;
import org.raincheck.rain.ResponseModels;
import org.raincheck.rain.Wind;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.spectrum.Bands;
import org.raincheck.weather.Rainfall;

/** Shorthand that the rain sections share. */
final class Roofs {
    static final String INTENSITY_UNIT = "Intensity level, dB re 1 pW/m²";

    private Roofs() {}

    static Construction of(String layers) {
        return Construction.of(LayerSyntax.parseAll(layers, Catalogue.standard()));
    }

    /** A ceiling hangs below a bare profiled sheet. */
    static Construction whole(NamedConstruction entry) {
        Construction own = entry.construction();
        return own.isCeiling()
                ? Catalogue.standard().construction("profiled-steel").withBelow(own.layers())
                : own;
    }

    /** With the default settings. */
    static RoofNoise predict(Construction roof, double slopeDeg) {
        return new RainCalculator(RainOptions.DEFAULT).predict(roof, new Exposure(slopeDeg, 0));
    }

    static RoofNoise predict(Construction roof, double slopeDeg, String rain, @Nullable DropModel drop, String model) {
        return new RainCalculator(new RainOptions(
                        Rainfall.parse(rain), drop, ResponseModels.named(model).orElse(null), true, Wind.STILL))
                .predict(roof, new Exposure(slopeDeg, 0));
    }

    /** The largest magnitude in the bands from one nominal frequency to another. */
    static double largest(int fromHz, int toHz, IntToDoubleFunction differenceDb) {
        return IntStream.rangeClosed(Bands.indexOf(fromHz), Bands.indexOf(toHz))
                .mapToDouble(differenceDb)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
