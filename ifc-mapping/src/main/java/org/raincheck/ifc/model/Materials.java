package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.ModelLayer;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/** What the elements of one file are said to be made of, in all the forms that IFC has for it. */
final class Materials {
    private final IfcFile file;
    private final Relations relations;
    private @Nullable Map<Integer, Double> densitiesKgM3;

    private record Width(String name, @Nullable Double widthM) {}

    Materials(IfcFile file, Relations relations) {
        this.file = file;
        this.relations = relations;
    }

    /** Thicknesses on the type beat bare names on the element. */
    List<ModelLayer> of(Product product) {
        List<ModelLayer> own = stated(product, product);
        Product type = product.type();
        if (!hasThicknesses(own) && type != null) {
            List<ModelLayer> typed = stated(type, product);
            own = own.isEmpty() || hasThicknesses(typed) ? typed : own;
        }
        Product whole = product.parent();
        // A pane in a roof is not made of what the roof is.
        if (!own.isEmpty()
                || whole == null
                || !whole.is("IfcElement")
                || product.is("IfcWindow")
                || product.is("IfcDoor")) {
            return own;
        }
        return LayerGeometry.shareOf(product, whole, of(whole));
    }

    static boolean hasThicknesses(List<ModelLayer> layers) {
        return layers.stream().anyMatch(layer -> layer.thicknessM() != null);
    }

    private List<ModelLayer> stated(Product owner, Product element) {
        List<ModelLayer> best = List.of();
        for (Entity definition : relations.follow(owner.entity(), Relation.MATERIALS)) {
            List<ModelLayer> layers = layers(definition, element);
            best = best.isEmpty() || (hasThicknesses(layers) && !hasThicknesses(best)) ? List.copyOf(layers) : best;
        }
        return best;
    }

    private List<ModelLayer> layers(Entity definition, Product element) {
        Entity set = definition.type().contains("SETUSAGE") ? definition.ref(0) : definition;
        if (set == null || !set.type().startsWith("IFCMATERIAL")) {
            return List.of();
        }
        if (set.type().equals("IFCMATERIALCONSTITUENTSET")) {
            return constituents(set.refs(2), element);
        }
        List<Entity> members = switch (set.type()) {
            case "IFCMATERIALLAYERSET", "IFCMATERIALLIST" -> set.refs(0);
            case "IFCMATERIALPROFILESET" -> set.refs(2);
            default -> List.of(set);
        };
        List<ModelLayer> layers = new ArrayList<>();
        for (Entity member : members) {
            // What is left of a damaged set is only a list of materials.
            layers.add(set.isBroken(0) ? layer(member).withThickness(null) : layer(member));
        }
        if (layers.size() > 1 && LayerGeometry.runsUpward(definition, element)) {
            Collections.reverse(layers);
        }
        return layers;
    }

    /** IsVentilated is true for an open gap, unknown for a closed one and false for a solid layer. */
    private ModelLayer layer(Entity member) {
        if (member.type().equals("IFCMATERIALCONSTITUENT")) {
            return layer(member.ref(2), member.text(0), member.text(4), null);
        }
        if (!member.type().startsWith("IFCMATERIALLAYER")) {
            return layer(member.type().equals("IFCMATERIAL") ? member : member.ref(2), "", "", null);
        }
        boolean ventilated = member.flag(2, false);
        boolean gap = member.isUnset(0) && (ventilated || member.text(2).startsWith("U"));
        String name = gap && (ventilated || member.text(3).isBlank()) ? ModelLayer.AIR : member.text(3);
        String category = (gap || ventilated)
                        && !name.equals(ModelLayer.AIR)
                        && member.text(5).isBlank()
                ? ModelLayer.AIR
                : member.text(5);
        return layer(
                member.ref(0),
                name,
                category,
                scaled(member.number(1), file.units().lengthM()));
    }

    /** The Reference View has no layer sets. A constituent's name leads to its solid, or to a quantity with its width. */
    private List<ModelLayer> constituents(List<Entity> members, Product element) {
        Map<String, ModelLayer> byName = new HashMap<>();
        for (Entity member : members) {
            byName.putIfAbsent(member.text(0), layer(member));
        }
        List<ModelLayer> drawn = LayerGeometry.byAspects(element, byName);
        if (!drawn.isEmpty()) {
            return drawn;
        }
        List<Width> widths = widths(element);
        List<ModelLayer> layers = new ArrayList<>();
        // A material that is used twice may be listed once, but has two widths.
        if (widths.size() > members.size()
                && byName.keySet().equals(widths.stream().map(Width::name).collect(Collectors.toSet()))) {
            for (Width width : widths) {
                layers.add(Objects.requireNonNull(byName.get(width.name)).withThickness(width.widthM));
            }
            return layers;
        }
        for (Entity member : members) {
            Optional<Width> own = widths.stream()
                    .filter(width -> width.name.equals(member.text(0)))
                    .findFirst();
            own.ifPresent(widths::remove);
            layers.add(layer(member).withThickness(own.map(Width::widthM).orElse(null)));
        }
        return layers;
    }

    private ModelLayer layer(@Nullable Entity material, String name, String category, @Nullable Double thicknessM) {
        if (material == null) {
            return new ModelLayer(name.strip(), category.strip(), thicknessM, null);
        }
        return new ModelLayer(
                (material.text(0).isBlank() ? name : material.text(0)).strip(),
                (material.text(2).isBlank() ? category : material.text(2)).strip(),
                thicknessM,
                densities().get(material.id()));
    }

    /** Those of the first set that has any, since a second set repeats them. */
    private List<Width> widths(Product element) {
        List<Width> widths = new ArrayList<>();
        for (Entity set : element.definitions()) {
            for (Entity layer : widths.isEmpty() && set.type().equals("IFCELEMENTQUANTITY")
                    ? set.detached().refs(5)
                    : List.<Entity>of()) {
                if (layer.type().equals("IFCPHYSICALCOMPLEXQUANTITY")) {
                    layer.refs(2).stream()
                            .filter(width -> width.type().equals("IFCQUANTITYLENGTH"))
                            .findFirst()
                            .ifPresent(width -> widths.add(
                                    new Width(layer.text(0), inSi(width.number(3), width.ref(2), "LENGTHUNIT"))));
                }
            }
        }
        return widths;
    }

    private synchronized Map<Integer, Double> densities() {
        if (densitiesKgM3 == null) {
            Map<Integer, Double> found = new HashMap<>();
            for (Entity set : file.step().all("IFCGENERALMATERIALPROPERTIES")) {
                put(set.ref(0), inSi(set.number(3), null, "MASSDENSITYUNIT"), found);
            }
            for (Entity set : file.step().all("IFCEXTENDEDMATERIALPROPERTIES")) {
                put(set.ref(0), density(set.refs(1)), found);
            }
            for (Entity set : file.step().all("IFCMATERIALPROPERTIES")) {
                put(set.ref(3), density(set.refs(2)), found);
            }
            densitiesKgM3 = found;
        }
        return densitiesKgM3;
    }

    private static void put(@Nullable Entity material, @Nullable Double density, Map<Integer, Double> densities) {
        if (material != null && density != null) {
            densities.putIfAbsent(material.id(), density);
        }
    }

    private @Nullable Double density(List<Entity> properties) {
        for (Entity property : properties) {
            String key = Words.key(property.text(0));
            if (key.equals("massdensity") || key.equals("density")) {
                return inSi(property.number(2), property.ref(3), "MASSDENSITYUNIT");
            }
        }
        return null;
    }

    private @Nullable Double inSi(OptionalDouble value, @Nullable Entity unit, String unitType) {
        OptionalDouble factor = file.units().factor(unit, unitType);
        return factor.isPresent() ? scaled(value, factor.getAsDouble()) : null;
    }

    /** Without the noise of the conversion, so that metric and imperial twins are equal. */
    static @Nullable Double scaled(OptionalDouble value, double factor) {
        return value.isPresent() ? Math.rint(value.getAsDouble() * factor * 1e7) / 1e7 : null;
    }
}
