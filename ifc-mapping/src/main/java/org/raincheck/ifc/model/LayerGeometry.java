package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.raincheck.base.Numbers;
import org.raincheck.building.Box;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.FileGeometry;
import org.raincheck.ifc.geometry.Transform;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Facet;
import org.raincheck.ifc.overlay.Frame;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Span;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/** What an element's geometry tells of its layers: their order, their thicknesses, and which of them a part is. */
final class LayerGeometry {
    private static final double SAME_M = 0.002;
    /** Layers that are steeper than 80° run neither up nor down. */
    private static final double LEAST_RISE = 0.17;

    private LayerGeometry() {}

    /** Whether a layer set usage lists the lowest layer first. Its axis is that of the extrusion, else of the element. */
    static boolean runsUpward(Entity usage, Product element) {
        FileGeometry geometry = element.file().geometry;
        boolean across =
                usage.type().equals("IFCMATERIALLAYERSETUSAGE") && usage.text(1).equals("AXIS3");
        Transform placement = across ? geometry.placement(element.entity()).orElse(null) : null;
        if (placement == null) {
            return false;
        }
        double sense = usage.text(2).equals("NEGATIVE") ? -1 : 1;
        double[] axis = {0, 0, 0, 0, 0, sense};
        Transform extruded = geometry.extrusion(element.entity().detached())
                .flatMap(solid -> geometry.axes(solid, 1))
                .orElse(null);
        double[] inWorld = placement.apply(extruded == null ? axis : extruded.apply(axis));
        return inWorld[5] - inWorld[2] > LEAST_RISE
                && (extruded != null || startsAtUnderside(usage, element, placement));
    }

    /** Some programs write one usage for every shape, so it counts only if the body is where it says. */
    private static boolean startsAtUnderside(Entity usage, Product element, Transform placement) {
        Point start = element.file()
                .alignment
                .apply(placement.apply(
                        0,
                        0,
                        usage.number(3).orElse(0) * element.file().ifc.units().lengthM()));
        Box bounds = element.uncutShapeOrThatOfParts().bounds();
        return bounds != null && Math.abs(bounds.min().zM() - start.zM()) < SAME_M;
    }

    /** From the top down; empty unless each constituent has a solid, and one line passes through them all. */
    static List<ModelLayer> byAspects(Product element, Map<String, ModelLayer> constituents) {
        if (constituents.size() < 2 || element.is("IfcWindow") || element.is("IfcDoor")) {
            return List.of();
        }
        List<Body<String>> bodies = new ArrayList<>();
        for (Entity aspect : aspects(element)) {
            if (constituents.containsKey(aspect.text(1))) {
                Body.of(
                                aspect.text(1),
                                element.file()
                                        .geometry
                                        .aspect(aspect, element.entity())
                                        .solids())
                        .ifPresent(bodies::add);
            }
        }
        List<Span<String>> spans = through(bodies);
        if (!spans.stream().map(Span::owner).collect(Collectors.toSet()).equals(constituents.keySet())) {
            return List.of();
        }
        List<ModelLayer> layers = new ArrayList<>();
        for (int i = spans.size() - 1; i >= 0; i--) {
            Span<String> span = spans.get(i);
            layers.add(Objects.requireNonNull(constituents.get(span.owner()))
                    .withThickness(Numbers.round(span.lengthM(), 6)));
            double gapM = i == 0 ? 0 : span.nearM() - spans.get(i - 1).farM();
            if (gapM > SAME_M) {
                layers.add(new ModelLayer(ModelLayer.AIR, "", Numbers.round(gapM, 6), null));
            }
        }
        return layers;
    }

    /** Of its own shape, else of its type's. */
    private static List<Entity> aspects(Product element) {
        Relations relations = element.file().relations;
        Entity shape = element.entity().ref(6);
        List<Entity> aspects = new ArrayList<>(shape == null ? List.of() : relations.follow(shape, Relation.ASPECTS));
        Product type = aspects.isEmpty() ? element.type() : null;
        for (Entity map : type == null ? List.<Entity>of() : type.entity().refs(6)) {
            aspects.addAll(relations.follow(map, Relation.ASPECTS));
        }
        return aspects;
    }

    /**
     * The layers of its whole that a part without materials is made of: the one that it is named after, else those that
     * lie where it does. Failing that, a slab of a roof has them all, and a mere piece has none.
     */
    static List<ModelLayer> shareOf(Product part, Product whole, List<ModelLayer> layers) {
        boolean piece = part.is("IfcBuildingElementPart");
        if (layers.size() < 2 || !Materials.hasThicknesses(layers)) {
            return piece && layers.size() > 1
                    ? List.of()
                    : piece
                            ? layers.stream()
                                    .map(layer -> layer.withThickness(null))
                                    .toList()
                            : layers;
        }
        Optional<Body<Product>> body = Body.of(part, part.uncutShape().solids());
        List<Span<Product>> own = through(body.stream().toList());
        double ownM =
                own.isEmpty() ? 0 : own.get(own.size() - 1).farM() - own.get(0).nearM();
        if (ownM > thicknessM(layers) - SAME_M) {
            return layers;
        }
        String name = Words.key(part.identity().name());
        List<ModelLayer> named = layers.stream()
                .filter(layer ->
                        !name.isEmpty() && Words.key(layer.materialName()).equals(name))
                .toList();
        if (!named.isEmpty() && ownM > 0) {
            return List.of(named.get(0).withThickness(Numbers.round(ownM, 6)));
        }
        List<ModelLayer> placed = body.isEmpty() ? List.of() : atDepthOf(body.get(), whole, layers);
        return placed.isEmpty() && !piece ? layers : placed;
    }

    private static List<ModelLayer> atDepthOf(Body<Product> part, Product whole, List<ModelLayer> layers) {
        List<Body<Product>> bodies = new ArrayList<>();
        for (Product other : whole.parts()) {
            Body.of(other, other.shape().solids()).ifPresent(bodies::add);
        }
        List<Span<Product>> spans = squareTo(part.largestFacet(), part.owner(), bodies);
        for (Span<Product> span : spans) {
            if (span.owner() == part.owner()) {
                double depthM = spans.get(spans.size() - 1).farM() - span.farM();
                for (int from = 0; from < layers.size(); from++) {
                    for (int to = from + 1; to <= layers.size(); to++) {
                        if (Math.abs(thicknessM(layers.subList(0, from)) - depthM) < SAME_M / 10
                                && Math.abs(thicknessM(layers.subList(from, to)) - span.lengthM()) < SAME_M / 10) {
                            return List.copyOf(layers.subList(from, to));
                        }
                    }
                }
            }
        }
        return List.of();
    }

    private static double thicknessM(List<ModelLayer> layers) {
        return layers.stream()
                .mapToDouble(layer -> Objects.requireNonNullElse(layer.thicknessM(), 0.0))
                .sum();
    }

    /** What a line square to the largest face meets, from below. */
    private static <T> List<Span<T>> through(List<Body<T>> bodies) {
        return bodies.stream()
                .max(Comparator.comparingDouble(body -> body.largestFacet().areaM2()))
                .map(body -> squareTo(body.largestFacet(), body.owner(), bodies))
                .orElse(List.of());
    }

    private static <T> List<Span<T>> squareTo(Facet face, T owner, List<Body<T>> bodies) {
        Frame view = Frame.along(face.bounds().centre(), face.normalX(), face.normalY(), face.normalZ());
        List<Cell<T>> cells = Overlay.split(view, new Body<>(owner, List.of(face)));
        return cells.isEmpty()
                ? List.of()
                : Overlay.probe(
                        Frame.along(
                                cells.get(0).region().innerPoint(0), face.normalX(), face.normalY(), face.normalZ()),
                        bodies);
    }
}
