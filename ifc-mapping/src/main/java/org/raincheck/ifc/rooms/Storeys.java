package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.building.Box;
import org.raincheck.building.Storey;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;

/** The building's storeys. Those of several files are one if their names and levels agree. */
final class Storeys {
    private static final double SAME_LEVEL_M = 0.5;
    private static final Storey NONE = new Storey("", 0);

    private final Map<Product, Storey> byProduct = new HashMap<>();
    private final List<Storey> upward = new ArrayList<>();

    Storeys(Model model) {
        for (Product product : model.products("IfcBuildingStorey")) {
            String name = product.identity().name().isBlank()
                    ? product.identity().longName()
                    : product.identity().name();
            byProduct.put(product, shared(name, Numbers.round(product.elevationM(), 3)));
        }
        upward.sort((first, second) -> first.elevationM() != second.elevationM()
                ? Double.compare(first.elevationM(), second.elevationM())
                : first.name().compareTo(second.name()));
    }

    private Storey shared(String name, double elevationM) {
        for (Storey known : upward) {
            if (known.name().equals(name) && Math.abs(known.elevationM() - elevationM) < SAME_LEVEL_M) {
                return known;
            }
        }
        Storey storey = new Storey(name, elevationM);
        upward.add(storey);
        return storey;
    }

    /** From the lowest up; one without a name if the model has none. */
    List<Storey> all() {
        return upward.isEmpty() ? List.of(NONE) : List.copyOf(upward);
    }

    /** The storey that holds a space, else the one that it stands on. */
    Storey of(Product space, @Nullable Box bounds) {
        Storey storey = holding(space);
        return storey != null
                ? storey
                : at(bounds == null ? Double.NEGATIVE_INFINITY : bounds.min().zM());
    }

    /** The storey that something at this height stands on. */
    Storey at(double heightM) {
        Storey storey = all().get(0);
        for (Storey level : upward) {
            storey = level.elevationM() < heightM + SAME_LEVEL_M ? level : storey;
        }
        return storey;
    }

    /** Whether an element whose shape is not known belongs to the room's storey or a higher one. */
    boolean mayLieAbove(Product element, Box room) {
        Storey storey = holding(element);
        return storey == null || storey.elevationM() > room.min().zM() - SkyLineReader.HEADROOM_M;
    }

    @Nullable
    Storey holding(Product product) {
        Product storey = product.storey();
        return storey == null ? null : byProduct.get(storey);
    }
}
