package org.raincheck.assembly;

import java.util.List;
import java.util.stream.Collectors;
import org.raincheck.construction.Layer;
import org.raincheck.text.Words;

/** Layers for people who do not know the layer syntax. */
public final class LayerWords {
    private LayerWords() {}

    /** Such as {@code Steel 0.7 mm (profiled), mineral wool quilt 100 mm}. */
    public static String of(List<Layer> layers) {
        return layers.isEmpty()
                ? "Nothing that stops sound"
                : Words.capitalised(layers.stream()
                        .map(layer -> Words.lowered(layer.material().name()) + " " + Dimensions.text(layer.thicknessM())
                                + (layer.profile() == null ? "" : " (profiled)"))
                        .collect(Collectors.joining(", ")));
    }
}
