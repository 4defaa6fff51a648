package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;
import org.raincheck.building.Services;
import org.raincheck.building.Structure;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;
import org.raincheck.text.Words;

/** The services of a model. Safe for several threads. */
public final class IfcServices implements Services {
    private static final List<String> CANDIDATES =
            List.of("IfcDistributionElement", "IfcTransportElement", "IfcBuildingElementProxy", "IfcFurnishingElement");

    /** The input that tells the room finder what an element is, and so is no source data. */
    private static final String ROLE = "role";

    private final Model model;
    private final Supplier<Structure> structureFinder;
    private @Nullable List<Appliance> appliances;
    private @Nullable Structure structure;

    public IfcServices(Model model, Supplier<Structure> structureFinder) {
        this.model = model;
        this.structureFinder = structureFinder;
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
            structure = structureFinder.get();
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
        Shape shape = product.uncutShapeOrThatOfParts();
        Point position = product.position();
        Box bounds = shape.bounds() != null || position == null ? shape.bounds() : new Box(position, position);
        Map<String, String> inputs = new LinkedHashMap<>(product.inputs());
        inputs.keySet().removeIf(key -> Words.key(key).equals(ROLE));
        return new Appliance(
                product.identity(), kind, bounds, kind.isPipe() ? PipeAxis.of(shape.faces()) : List.of(), inputs);
    }
}
