package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Origin;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;

/**
 * A layer with the reason for it.
 *
 * @param part what else may be in its place, shared with the layers that were guessed along with it; null if it is known
 */
record ReadLayer(
        Layer layer, Assembly.LayerOrigin origin, @Nullable OpenPart part) {
    private static final String SETTLED = "stated for a part that the model leaves open";

    static ReadLayer known(Layer layer, Assembly.LayerOrigin origin) {
        return new ReadLayer(layer, origin, null);
    }

    /** Layers that the user wrote down. */
    static List<ReadLayer> stated(List<Layer> layers, String modelName, Origin origin) {
        List<ReadLayer> read = new ArrayList<>();
        for (Layer layer : layers) {
            read.add(known(layer, new Assembly.LayerOrigin(modelName, origin, origin, "")));
        }
        return read;
    }

    /** It takes the place of one part, and is joined to its neighbours as a modelled layer would be. */
    static ReadLayer settled(Layer layer, String modelName) {
        return known(layer, new Assembly.LayerOrigin(modelName, Origin.SETTINGS, Origin.SETTINGS, SETTLED));
    }

    static List<ReadLayer> guessed(List<Layer> layers, Assembly.LayerOrigin origin, OpenPart part) {
        return layers.stream().map(layer -> new ReadLayer(layer, origin, part)).toList();
    }

    /** Leaves out the placeholders. */
    static List<Layer> layers(List<ReadLayer> read) {
        List<Layer> layers = new ArrayList<>(read.size());
        for (ReadLayer one : read) {
            if (!one.isPlaceholder()) {
                layers.add(one.layer);
            }
        }
        return layers;
    }

    static List<OpenPart> parts(List<ReadLayer> read) {
        return read.stream()
                .map(ReadLayer::part)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** With another reading in place of each open part that the function gives one for. */
    static List<ReadLayer> varied(List<ReadLayer> read, Function<OpenPart, Optional<OpenPart.Other>> choice) {
        List<ReadLayer> varied = new ArrayList<>();
        Set<OpenPart> replaced = new HashSet<>();
        for (ReadLayer one : read) {
            Optional<OpenPart.Other> other = one.part == null ? Optional.empty() : choice.apply(one.part);
            if (other.isPresent() && replaced.add(one.part)) {
                other.get().layers().forEach(layer -> varied.add(known(layer, one.origin)));
            } else if (other.isEmpty() && !one.isPlaceholder()) {
                varied.add(one);
            }
        }
        return varied;
    }

    static List<Layer> loudest(List<ReadLayer> read) {
        return layers(varied(read, part -> part.at(OpenPart.Extreme.LOUDEST)));
    }

    /** Whether the user wrote it down, joints and all. */
    boolean isStated() {
        return origin.material() == origin.thickness()
                && (origin.material() == Origin.SETTINGS || origin.material() == Origin.INPUT_PROPERTY)
                && !origin.note().equals(SETTLED);
    }

    boolean guessed() {
        return part != null;
    }

    /** Air of no thickness, which keeps the place of an open part that is most likely nothing. */
    boolean isPlaceholder() {
        return layer.thicknessM() == 0;
    }

    ReadLayer with(Layer changed) {
        return new ReadLayer(changed, origin, part);
    }

    ReadLayer within(OpenPart open) {
        return new ReadLayer(layer, origin, open);
    }

    /** For a layer that stands alone in its part, or is in none yet. */
    ReadLayer orElse(OpenScope scope, String subject, List<OpenPart.Other> others) {
        return within(part == null ? new OpenPart(scope, subject, "", others) : part.plus(scope, others));
    }

    boolean is(Material.Kind kind) {
        return layer.is(kind);
    }

    /** Air or insulation. */
    boolean isSoft() {
        return layer.isSoft();
    }
}
