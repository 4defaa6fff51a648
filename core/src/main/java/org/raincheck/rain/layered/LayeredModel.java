package org.raincheck.rain.layered;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.response.ModelLimits;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;

/** Guigou-Carter et al.'s infinite multi-layered model, with spatial windowing. */
public record LayeredModel() implements ResponseModel {
    /** A layer shears, rather than bends, between skins that are this many times as stiff. */
    private static final double SKIN_TO_CORE_MODULUS = 10;

    @Override
    public String id() {
        return "layered";
    }

    @Override
    public PointResponse response(Construction construction) {
        return BandIntegral.of(construction, BandIntegral.TOLERANCE);
    }

    /**
     * A soft layer bonded between stiff ones, as in a sandwich panel, which no single plate can mimic. Infinite layers
     * overstate what a cavity gives, so everything below the first one is left to SEA.
     */
    @Override
    public int suitedLayers(Construction construction) {
        List<Layer> layers = construction.layers();
        int count = LeafStack.layersAboveVoid(layers);
        for (int index = 1; index + 1 < count; index++) {
            double modulus = SKIN_TO_CORE_MODULUS * layers.get(index).material().youngsModulusPa();
            if (layers.get(index).bonded()
                    && layers.get(index + 1).bonded()
                    && layers.get(index - 1).material().youngsModulusPa() > modulus
                    && layers.get(index + 1).material().youngsModulusPa() > modulus) {
                return count;
            }
        }
        return 0;
    }

    @Override
    public List<String> warnings(Construction construction) {
        List<String> warnings = new ArrayList<>(ModelLimits.tooFewModes(construction));
        warnings.addAll(ModelLimits.withoutFlats(construction, this));
        return warnings;
    }
}
