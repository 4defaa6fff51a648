package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/** What a model states about a space, apart from its body. A size that is not stated, or not above zero, is null. */
public record SpaceFacts(Product space) {
    private static final Set<String> USE_PROPERTIES = Set.of(
            "occupancytype",
            "occupancy",
            "omniclasstable13category",
            "categorydescription",
            "roomtype",
            "spacetype",
            "roomusage",
            "usage",
            "nutzung",
            "nutzungsart",
            "raumnutzung",
            "gebruiksfunctie",
            "romfunksjon");

    /** Properties, classifications and the type name. */
    public List<String> useHints() {
        Set<String> hints = new LinkedHashSet<>();
        for (Entity set : space.definitions()) {
            for (Entity property :
                    set.type().equals("IFCPROPERTYSET") ? set.detached().refs(4) : List.<Entity>of()) {
                if (USE_PROPERTIES.contains(Words.key(property.text(0)))) {
                    hints.add(Properties.text(property));
                }
            }
        }
        for (Entity reference : space.file().relations.follow(space.entity(), Relation.CLASSIFICATIONS)) {
            if (reference.type().equals("IFCCLASSIFICATIONREFERENCE")) {
                hints.add((reference.text(1) + " " + reference.text(2)).strip());
            }
        }
        hints.add(space.identity().typeName());
        hints.remove("");
        return List.copyOf(hints);
    }

    /** Whether it is only a zone of the space that it is part of. */
    public boolean isPartial() {
        return space.entity().text(8).equals("PARTIAL");
    }

    public Shape footprint() {
        return space.file()
                .alignment
                .apply(space.file().geometry.footprint(space.entity().detached()));
    }

    /** The surfaces of all its boundaries, of either level. */
    public Shape boundaries() {
        ModelFile file = space.file();
        List<Polyhedron> surfaces = new ArrayList<>();
        for (Entity boundary : file.relations.follow(space.entity(), Relation.BOUNDARIES)) {
            surfaces.addAll(file.geometry.boundarySurface(boundary.detached()).solids());
        }
        return file.alignment.apply(Shape.of(surfaces));
    }

    /** Energy models give a space no shape, but let it contain its own walls, floor and lid: these are the last two. */
    public Shape ownSlabs() {
        int walls = 0;
        List<Polyhedron> slabs = new ArrayList<>();
        for (Product element :
                space.file().products(space.file().relations.follow(space.entity(), Relation.CONTENTS))) {
            walls += element.is("IfcWall") ? 1 : 0;
            if (element.is("IfcSlab") || element.is("IfcRoof")) {
                slabs.addAll(element.uncutShape().solids());
            }
        }
        return walls < 3 ? Shape.NONE : Shape.of(slabs);
    }

    public @Nullable Double floorAreaM2() {
        return quantity("IFCQUANTITYAREA", "AREAUNIT", "netfloorarea", "grossfloorarea", "area", "gsabimarea");
    }

    public @Nullable Double volumeM3() {
        Double stated = quantity("IFCQUANTITYVOLUME", "VOLUMEUNIT", "netvolume", "grossvolume", "volume");
        Double areaM2 = floorAreaM2();
        Double heightM = statedHeightM();
        return stated != null || areaM2 == null || heightM == null ? stated : Double.valueOf(areaM2 * heightM);
    }

    public @Nullable Double heightM() {
        Double stated = statedHeightM();
        Double areaM2 = floorAreaM2();
        Double volumeM3 = volumeM3();
        return stated != null || areaM2 == null || volumeM3 == null ? stated : Double.valueOf(volumeM3 / areaM2);
    }

    private @Nullable Double statedHeightM() {
        return quantity("IFCQUANTITYLENGTH", "LENGTHUNIT", "height", "finishceilingheight", "clearheight");
    }

    private @Nullable Double quantity(String type, String unitType, String... names) {
        List<Entity> quantities = new ArrayList<>();
        for (Entity set : space.definitions()) {
            quantities.addAll(set.type().equals("IFCELEMENTQUANTITY") ? set.refs(5) : List.of());
        }
        for (String name : names) {
            for (Entity quantity : quantities) {
                if (quantity.type().equals(type) && Words.key(quantity.text(0)).equals(name)) {
                    double factor = space.file()
                            .ifc
                            .units()
                            .factor(quantity.ref(2), unitType)
                            .orElse(0);
                    double value = quantity.number(3).orElse(0) * factor;
                    if (value > 0) {
                        return value;
                    }
                }
            }
        }
        return null;
    }
}
