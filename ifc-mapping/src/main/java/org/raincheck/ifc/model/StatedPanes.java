package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.ModelLayer;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/** The panes that Pset_DoorWindowGlazingType states. It has no property for the gaps, so those have no thickness. */
final class StatedPanes {
    private static final int MOST_PANES = 3;

    private StatedPanes() {}

    static List<ModelLayer> of(Product glazing, String material) {
        Map<String, Entity> stated = new HashMap<>();
        collect(glazing.type(), stated);
        collect(glazing, stated);
        Entity laminated = stated.get("islaminated");
        String name = laminated != null && laminated.flag(2, false) ? "Laminated glass" : material;
        Entity count = stated.get("glasslayers");
        int panes = count == null ? 0 : (int) count.number(2).orElse(0);
        List<ModelLayer> layers = new ArrayList<>();
        int found = 0;
        while (found < (panes > 0 ? panes : MOST_PANES)) {
            Double thicknessM = thicknessM(stated.get("glassthickness" + (found + 1)), glazing);
            if (thicknessM == null || thicknessM <= 0) {
                break;
            }
            if (found++ > 0) {
                layers.add(new ModelLayer(ModelLayer.AIR, "", null, null));
            }
            layers.add(new ModelLayer(name, "", thicknessM, null));
        }
        if (found >= panes) {
            return layers;
        }
        return panes == 1
                ? List.of()
                : List.of(
                        new ModelLayer((panes == 2 ? "Double glazing, " : "Triple glazing, ") + name, "", null, null));
    }

    private static void collect(@Nullable Product owner, Map<String, Entity> stated) {
        for (Entity set : owner == null ? List.<Entity>of() : owner.definitions()) {
            if (set.type().equals("IFCPROPERTYSET") && set.mentions("glazingtype")) {
                set.refs(4).forEach(property -> stated.put(Words.key(property.text(0)), property));
            }
        }
    }

    private static @Nullable Double thicknessM(@Nullable Entity property, Product glazing) {
        return property == null
                ? null
                : Materials.scaled(
                        property.number(2),
                        glazing.file()
                                .ifc
                                .units()
                                .factor(property.ref(3), "LENGTHUNIT")
                                .orElse(0));
    }
}
