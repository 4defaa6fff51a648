package org.raincheck.eclipse.buildup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Profile;
import org.raincheck.text.Words;

/**
 * The ribs that a sheet can have, or what can cross a layer of air or insulation.
 *
 * @param apply gives a layer this shape, in its usual size
 */
record LayerShape(String label, UnaryOperator<Layer> apply) {
    /** Empty for a layer that has no choice. */
    static List<LayerShape> offered(Layer layer) {
        if (layer.isSoft()) {
            return Stream.concat(
                            Stream.of(new LayerShape("Fixings not stated", other -> shaped(other, null, null))),
                            Stream.of(Bridge.Kind.values())
                                    .map(kind ->
                                            new LayerShape(name(kind), other -> shaped(other, null, kind.usual()))))
                    .toList();
        }
        if (!List.of(Material.Kind.METAL, Material.Kind.PLASTIC, Material.Kind.BOARD)
                .contains(layer.material().kind())) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(new LayerShape("Flat", other -> shaped(other, null, null))),
                        Stream.of(Profile.Shape.values())
                                .map(shape -> new LayerShape(name(shape), other -> shaped(other, shape.usual(), null))))
                .toList();
    }

    /** Its place among those {@linkplain #offered offered}. */
    static int indexOf(Layer layer) {
        Profile ribs = layer.profile();
        Bridge bridge = layer.bridge();
        if (ribs != null) {
            return List.of(Profile.Shape.values()).indexOf(ribs.shape()) + 1;
        }
        return bridge == null ? 0 : List.of(Bridge.Kind.values()).indexOf(bridge.kind()) + 1;
    }

    /** The depth and the pitch of its ribs, or the centres of its fixings. */
    static Map<String, Double> sizesM(Layer layer) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        Profile ribs = layer.profile();
        Bridge bridge = layer.bridge();
        if (ribs != null) {
            sizes.put("Depth", ribs.depthM());
            sizes.put("Pitch", ribs.pitchM());
        } else if (bridge != null && bridge.spacingM() > 0) {
            sizes.put("Centres", bridge.spacingM());
        }
        return sizes;
    }

    /** With another value for one of its {@linkplain #sizesM sizes}. */
    static Layer sized(Layer layer, int size, double metres) {
        Profile ribs = layer.profile();
        if (ribs != null) {
            return layer.withProfile(new Profile(
                    ribs.shape(),
                    size == 0 ? metres : ribs.depthM(),
                    size == 0 ? ribs.pitchM() : metres,
                    ribs.spanM()));
        }
        return layer.withBridge(
                new Bridge(Objects.requireNonNull(layer.bridge()).kind(), metres));
    }

    /** Such as {@code Trapezoidal 35 × 200, bonded}. */
    static String describe(Layer layer) {
        String sizes =
                sizesM(layer).values().stream().map(LayerShape::millimetres).collect(Collectors.joining(" × "));
        String shape = indexOf(layer) == 0 || offered(layer).isEmpty()
                ? ""
                : offered(layer).get(indexOf(layer)).label + " " + sizes;
        return Words.capitalised(Stream.of(shape.strip(), layer.bonded() ? "bonded" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
    }

    static String millimetres(double metres) {
        return Numbers.brief(1000 * metres, 2);
    }

    private static Layer shaped(Layer layer, @Nullable Profile ribs, @Nullable Bridge bridge) {
        return new Layer(layer.material(), layer.thicknessM(), ribs, layer.bonded(), bridge, layer.reduction());
    }

    private static String name(Profile.Shape shape) {
        return Words.capitalised(shape.id().replace('-', ' '));
    }

    private static String name(Bridge.Kind kind) {
        return switch (kind) {
            case JOISTS -> "Joists or rails";
            case SPACERS -> "Spacers";
            case HANGERS -> "Rigid hangers";
            case RESILIENT_HANGERS -> "Resilient hangers";
            case EDGES -> "Joined at the edges";
            case INDEPENDENT -> "Nothing crosses it";
        };
    }
}
