package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.construction.Profile;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.spectrum.Spectrum;

/** Where a prediction is quiet for a reason that no measurement backs, the reading that takes no credit for it. */
final class UnprovenGains {
    /** Less than this share of a sheet's mass is a foil, not a damping layer. */
    private static final double LEAST_DAMPING_MASS = 0.05;

    /** A louder response, and the warning that explains it. */
    record Reading(PointResponse response, String warning) {}

    private UnprovenGains() {}

    static List<Reading> of(Construction construction, LeafStack stack, PointResponse predicted) {
        return Stream.concat(profiled(construction, stack, predicted).stream(), undamped(construction, stack).stream())
                .toList();
    }

    private static Optional<Reading> profiled(Construction construction, LeafStack stack, PointResponse predicted) {
        Layer sheet = stack.top().structural();
        boolean onCore = !stack.gaps().isEmpty() && !stack.gaps().get(0).isCavity();
        double thinness = Mounting.thinness(sheet);
        if (thinness == 0 || sheet.profile() != null || onCore) {
            return Optional.empty();
        }
        List<Layer> layers = new ArrayList<>(construction.layers());
        layers.set(layers.indexOf(sheet), sheet.withProfile(Profile.Shape.TRAPEZOIDAL.usual()));
        Construction ribbed = new Construction(layers, null, construction.lossFactor(), null, 0);
        PointResponse response = undamped(ribbed, LeafStack.of(ribbed))
                .map(Reading::response)
                .orElseGet(() -> ResponseModels.SEA.response(ribbed));
        return Optional.of(new Reading(
                predicted.towards(response, thinness),
                "The metal sheet is taken as flat. Most are profiled, which is louder, and the uncertainty allows for"
                        + " that. State the profile, such as steel:0.7:trapezoidal=35x200."));
    }

    /** The two measurements of damped metal roofs gained 3 and 5 dB, which is about what the added mass gives. */
    private static Optional<Reading> undamped(Construction construction, LeafStack stack) {
        Leaf top = stack.top();
        Layer sheet = top.structural();
        boolean coated = sheet.is(Kind.METAL)
                && top.layers().stream()
                                .filter(layer -> !layer.is(Kind.MEMBRANE))
                                .count()
                        == 1
                && top.massKgM2() > (1 + LEAST_DAMPING_MASS) * sheet.massKgM2();
        if (!coated || construction.lossFactor() != null) {
            return Optional.empty();
        }
        double massRatio = sheet.massKgM2() / top.massKgM2();
        List<Layer> layers = new ArrayList<>(LeafStack.withoutOuterAir(construction.layers()));
        layers.subList(0, top.layers().size()).clear();
        layers.add(0, sheet);
        PointResponse bare = ResponseModels.SEA.response(construction.withLayers(layers));
        return Optional.of(new Reading(
                bare.through(Spectrum.ofRatios(band -> massRatio * massRatio)),
                "Measured roofs gained only 3 to 5 dB from damping, so the uncertainty credits the layer on the metal"
                        + " sheet with no more than its mass. A test of the product may show more."));
    }
}
