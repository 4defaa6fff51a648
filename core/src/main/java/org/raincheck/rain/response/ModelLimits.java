package org.raincheck.rain.response;

import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;

/** Warnings that several response models share. */
public final class ModelLimits {
    /** Above this, the lowest five rated bands hold no mode at all. */
    private static final double HIGHEST_FUNDAMENTAL_HZ = 250;

    private ModelLimits() {}

    /** For a model that takes every band to hold modes. */
    public static List<String> tooFewModes(Construction construction) {
        Leaf top = LeafStack.of(construction).top();
        double fundamentalHz = top.plate().fundamentalHz(top.size());
        return top.isGlazing() && fundamentalHz > HIGHEST_FUNDAMENTAL_HZ
                ? List.of("The pane has no mode below " + Numbers.brief(fundamentalHz, 0)
                        + " Hz, so the lower bands are overstated.")
                : List.of();
    }

    /** For a model that takes a profiled sheet as a uniform plate. A bonded core holds the flats still. */
    public static List<String> withoutFlats(Construction construction, ResponseModel model) {
        LeafStack stack = LeafStack.of(construction);
        boolean onBondedCore = stack.top().kind() == Kind.METAL
                && !stack.gaps().isEmpty()
                && stack.gaps().get(0).isBondedCore();
        return stack.top().ribs() == null || onBondedCore
                ? List.of()
                : List.of("The " + model.id() + " model leaves out the flats between the ribs of a profiled sheet,"
                        + " which the SEA model includes.");
    }
}
