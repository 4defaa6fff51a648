package org.raincheck.rain.modal;

import java.util.List;
import java.util.Optional;
import org.raincheck.construction.Construction;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.plate.Ramp;
import org.raincheck.rain.response.ModelLimits;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;
import org.raincheck.spectrum.Bands;

/** Guigou-Carter et al.'s modal model of one plate, or of two with air between them. */
public record ModalModel() implements ResponseModel {
    /** Above this fundamental, the rated bands hold too few modes for statistics. */
    private static final double FEW_MODES_HZ = 100;

    /** From this fundamental on, SEA has no share in the result. */
    private static final double VERY_FEW_MODES_HZ = 160;

    /** More would take over a second. */
    private static final int MOST_MODES = 60_000;

    @Override
    public String id() {
        return "modal";
    }

    @Override
    public PointResponse response(Construction construction) {
        return ModalSum.of(LeafStack.of(construction));
    }

    @Override
    public Optional<String> obstacle(Construction construction) {
        LeafStack stack = LeafStack.of(construction);
        if (!stack.lining().layers().isEmpty()
                || stack.gaps().size() > 1
                || !stack.gaps().stream().allMatch(gap -> gap.isCavity() && !gap.hasAbsorber())) {
            return Optional.of("takes one plate, or two with only air between them");
        }
        ModeShapes shapes = ModalSum.shapes(stack, Bands.upperHz(Bands.COUNT - 1));
        return (long) shapes.alongCount() * shapes.acrossCount() > MOST_MODES
                ? Optional.of("would need more than " + MOST_MODES + " modes for so large or limp a panel")
                : Optional.empty();
    }

    /** A single flat plate whose stated size leaves it few modes. */
    @Override
    public int suitedLayers(Construction construction) {
        if (construction.size() == null) {
            return 0;
        }
        LeafStack stack = LeafStack.of(construction);
        Leaf top = stack.top();
        boolean fewModes = stack.gaps().isEmpty()
                && stack.lining().layers().isEmpty()
                && top.ribs() == null
                && top.plate().fundamentalHz(top.size()) > FEW_MODES_HZ;
        return fewModes ? construction.layers().size() : 0;
    }

    @Override
    public double suitability(Construction construction) {
        Leaf top = LeafStack.of(construction).top();
        return Ramp.rising(top.plate().fundamentalHz(top.size()), FEW_MODES_HZ, VERY_FEW_MODES_HZ);
    }

    @Override
    public List<String> warnings(Construction construction) {
        return ModelLimits.withoutFlats(construction, this);
    }
}
