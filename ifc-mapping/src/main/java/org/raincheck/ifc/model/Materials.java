package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
        // One layer of a wall, or a pane in a roof, is not made of all that the whole is.
        boolean likeWhole = !product.is("IfcBuildingElementPart") && !product.is("IfcWindow") && !product.is("IfcDoor");
        return own.isEmpty() && likeWhole && whole != null && whole.is("IfcElement") ? of(whole) : own;
    }

    private static boolean hasThicknesses(List<ModelLayer> layers) {
        return !layers.isEmpty() && layers.get(0).thicknessM() != null;
    }

    private List<ModelLayer> stated(Product owner, Product element) {
        List<ModelLayer> best = List.of();
        for (Entity definition : relations.follow(owner.entity(), Relation.MATERIALS)) {
            List<ModelLayer> layers = new ArrayList<>();
            for (Entity member : members(definition)) {
                layers.add(layer(member, element));
            }
            best = best.isEmpty() || (hasThicknesses(layers) && !hasThicknesses(best)) ? List.copyOf(layers) : best;
        }
        return best;
    }

    private static List<Entity> members(Entity definition) {
        Entity set = definition.type().contains("SETUSAGE") ? definition.ref(0) : definition;
        if (set == null) {
            return List.of();
        }
        return switch (set.type()) {
            case "IFCMATERIALLAYERSET", "IFCMATERIALLIST" -> set.refs(0);
            case "IFCMATERIALCONSTITUENTSET", "IFCMATERIALPROFILESET" -> set.refs(2);
            default -> set.type().startsWith("IFCMATERIAL") ? List.of(set) : List.of();
        };
    }

    private ModelLayer layer(Entity member, Product element) {
        if (member.type().startsWith("IFCMATERIALLAYER")) {
            String name = member.ref(0) == null && member.flag(2, false) ? "Air" : member.text(3);
            return layer(
                    member.ref(0),
                    name,
                    member.text(5),
                    scaled(member.number(1), file.units().lengthM()));
        }
        if (member.type().equals("IFCMATERIALCONSTITUENT")) {
            return layer(member.ref(2), member.text(0), member.text(4), widthM(member.text(0), element));
        }
        return layer(member.type().equals("IFCMATERIAL") ? member : member.ref(2), "", "", null);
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

    /** The Reference View has no layer sets: a constituent's width is in a complex quantity of the same name. */
    private @Nullable Double widthM(String constituent, Product element) {
        for (Entity set : element.definitions()) {
            for (Entity layer :
                    set.type().equals("IFCELEMENTQUANTITY") ? set.detached().refs(5) : List.<Entity>of()) {
                if (layer.type().equals("IFCPHYSICALCOMPLEXQUANTITY")
                        && layer.text(0).equals(constituent)) {
                    for (Entity width : layer.refs(2)) {
                        if (width.type().equals("IFCQUANTITYLENGTH")) {
                            return inSi(width.number(3), width.ref(2), "LENGTHUNIT");
                        }
                    }
                }
            }
        }
        return null;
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
    private static @Nullable Double scaled(OptionalDouble value, double factor) {
        return value.isPresent() ? Math.rint(value.getAsDouble() * factor * 1e7) / 1e7 : null;
    }
}
