package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;
import org.raincheck.building.Room;
import org.raincheck.building.Services;
import org.raincheck.building.Structure;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.structure.StructureFinder;
import org.raincheck.text.Words;

/** The services of a model. Safe for several threads. */
public final class IfcServices implements Services {
    private static final List<String> CANDIDATES =
            List.of("IfcDistributionElement", "IfcTransportElement", "IfcBuildingElementProxy", "IfcFurnishingElement");

    /** The input that tells the room finder what an element is. */
    private static final String ROLE = "role";

    private final Model model;
    private final List<Room> rooms;
    private final Function<Product, Element> elements;
    private @Nullable List<Appliance> appliances;
    private @Nullable Structure structure;

    public IfcServices(Model model, List<Room> rooms, Function<Product, Element> elements) {
        this.model = model;
        this.elements = elements;
        this.rooms = rooms;
    }

    @Override
    public synchronized List<Appliance> appliances() {
        if (appliances == null) {
            List<Product> candidates = candidates();
            appliances = candidates.isEmpty() ? List.of() : recognised(candidates);
        }
        return appliances;
    }

    @Override
    public List<Appliance> others(Predicate<Identity> wanted) {
        return candidates().stream()
                .filter(product -> wanted.test(product.identity()))
                .map(product -> appliance(product, ApplianceKinds.unrecognised(product)))
                .toList();
    }

    @Override
    public synchronized Structure structure() {
        if (structure == null) {
            StructureFinder finder = new StructureFinder();
            for (String className : List.of("IfcWall", "IfcSlab", "IfcRoof", "IfcBuildingElementProxy")) {
                model.products(className).stream().sorted().forEach(product -> add(product, finder));
            }
            structure = finder.find(rooms);
        }
        return structure;
    }

    private static List<Appliance> recognised(List<Product> candidates) {
        ApplianceKinds kinds = new ApplianceKinds();
        List<Appliance> found = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Product product : candidates) {
            Appliance.Kind kind = kinds.of(product);
            Appliance appliance = kind == null ? null : appliance(product, kind);
            // Two files of a federation may both hold an element.
            if (appliance != null && seen.add(Arrays.asList(appliance.identity().globalId(), appliance.bounds()))) {
                found.add(appliance);
            }
        }
        found.sort(Comparator.comparing(Appliance::kind)
                .thenComparing(appliance -> appliance.identity().name())
                .thenComparing(appliance -> appliance.identity().globalId()));
        return List.copyOf(found);
    }

    private List<Product> candidates() {
        List<Product> candidates = new ArrayList<>();
        for (String className : CANDIDATES) {
            candidates.addAll(model.products(className));
        }
        return candidates;
    }

    private static Appliance appliance(Product product, Appliance.Kind kind) {
        Shape shape = shapeOf(product);
        Point position = product.position();
        Box bounds = shape.bounds() != null || position == null ? shape.bounds() : new Box(position, position);
        Map<String, String> inputs = new LinkedHashMap<>(product.inputs());
        inputs.keySet().removeIf(key -> Words.key(key).equals(ROLE));
        return new Appliance(
                product.identity(), kind, bounds, kind.isPipe() ? PipeAxis.of(shape.faces()) : List.of(), inputs);
    }

    /** Its own, or else that of its parts together. */
    private static Shape shapeOf(Product product) {
        Shape own = product.uncutShape();
        if (own.bounds() != null) {
            return own;
        }
        List<Polyhedron> solids = new ArrayList<>();
        product.parts().forEach(part -> solids.addAll(part.uncutShape().solids()));
        return Shape.of(solids);
    }

    private void add(Product product, StructureFinder finder) {
        String role = product.inputs().entrySet().stream()
                .filter(input -> Words.key(input.getKey()).equals(ROLE))
                .map(input -> Words.key(input.getValue()))
                .findFirst()
                .orElse(product.is("IfcWall") ? "wall" : product.is("IfcBuildingElementProxy") ? "" : "slab");
        boolean wall = role.equals("wall");
        if (!wall && !role.equals("slab") && !role.equals("roof")) {
            return;
        }
        // A roof's slabs come by themselves, but the layers that a wall or floor is split into do not.
        Shape shape = product.is("IfcRoof") ? product.uncutShape() : shapeOf(product);
        if (shape.solids().isEmpty()) {
            return;
        }
        Element element = elements.apply(product);
        if (wall) {
            finder.addWall(element, shape.faces());
        } else {
            finder.addSlab(element, shape.faces());
        }
    }
}
