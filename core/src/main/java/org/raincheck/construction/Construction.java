package org.raincheck.construction;

import java.util.List;

/** Layers from outside to inside. Equal constructions share one calculation. */
public record Construction(List<Layer> layers) {
    public static Construction of(List<Layer> layers) {
        return new Construction(List.copyOf(layers));
    }
}
