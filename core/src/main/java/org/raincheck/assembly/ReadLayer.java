package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Origin;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;

/**
 * A layer with the reason for it.
 *
 * @param loudest what may be in its place at worst; empty if it may not be there at all
 * @param guessed whether the model left its material or its thickness open
 */
record ReadLayer(Layer layer, Assembly.LayerOrigin origin, List<Layer> loudest, boolean guessed) {
    static ReadLayer known(Layer layer, Assembly.LayerOrigin origin) {
        return new ReadLayer(layer, origin, List.of(layer), false);
    }

    /** Layers that the user wrote down. */
    static List<ReadLayer> stated(List<Layer> layers, String modelName, Origin origin) {
        List<ReadLayer> read = new ArrayList<>();
        for (Layer layer : layers) {
            read.add(known(layer, new Assembly.LayerOrigin(modelName, origin, origin, "")));
        }
        return read;
    }

    /** Layers that stand in together for something that may be the loudest ones instead. */
    static List<ReadLayer> guessed(List<Layer> layers, Assembly.LayerOrigin origin, List<Layer> loudest) {
        List<ReadLayer> read = new ArrayList<>();
        for (Layer layer : layers) {
            read.add(new ReadLayer(layer, origin, read.isEmpty() ? loudest : List.of(), true));
        }
        return read;
    }

    static List<Layer> layers(List<ReadLayer> read) {
        List<Layer> layers = new ArrayList<>();
        for (ReadLayer one : read) {
            layers.add(one.layer);
        }
        return List.copyOf(layers);
    }

    /** Changed alike in both readings, where they are one. */
    ReadLayer with(Layer changed) {
        return new ReadLayer(changed, origin, loudest.equals(List.of(layer)) ? List.of(changed) : loudest, guessed);
    }

    ReadLayer orAtWorst(List<Layer> other) {
        return new ReadLayer(layer, origin, other, true);
    }

    boolean is(Material.Kind kind) {
        return layer.is(kind);
    }

    /** Air or insulation. */
    boolean isSoft() {
        return is(Material.Kind.AIR) || is(Material.Kind.FOAM) || is(Material.Kind.POROUS);
    }
}
