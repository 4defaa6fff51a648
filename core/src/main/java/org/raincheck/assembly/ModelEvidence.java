package org.raincheck.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.raincheck.base.Numbers;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;

/** What the rest of a building tells about one of its elements: its pitch, and what its type is made of elsewhere. */
final class ModelEvidence {
    /** A body is that of a layer set if their thicknesses agree this well. */
    private static final double SAME_THICKNESS = 0.1;

    /** The plan area, and the sum of slope times plan area. */
    private final Map<Identity, double[]> slopes = new HashMap<>();

    private final Map<String, Set<List<ModelLayer>>> layerSetsByType = new HashMap<>();

    ModelEvidence(List<Room> rooms) {
        for (Room room : rooms) {
            for (RoofPatch patch : room.patches()) {
                double[] sums =
                        slopes.computeIfAbsent(patch.stack().get(0).element().identity(), unused -> new double[2]);
                sums[0] += patch.planAreaM2();
                sums[1] += patch.planAreaM2() * patch.slopeDeg();
                patch.stack().forEach(item -> addLayerSet(item.element()));
            }
        }
    }

    /** Its mean where the rain strikes it, in whole degrees, so that a curved roof has one reading; else 0. */
    double slopeDeg(Element element) {
        double[] sums = slopes.get(element.identity());
        return sums == null || sums[0] == 0 ? 0 : Numbers.round(sums[1] / sums[0], 0);
    }

    /** An element without any material takes the one layer set that the others of its type have, if that fits its body. */
    Element completed(Element element, double measuredM) {
        if (!element.layers().isEmpty() || !TypeNames.isTyped(element.identity())) {
            return element;
        }
        Set<List<ModelLayer>> sets = layerSetsByType.getOrDefault(key(element), Set.of());
        List<ModelLayer> set = sets.size() == 1 ? sets.iterator().next() : List.of();
        double totalM = set.stream()
                .mapToDouble(layer -> Objects.requireNonNullElse(layer.thicknessM(), 0.0))
                .sum();
        return totalM > 0 && Math.abs(totalM - measuredM) <= SAME_THICKNESS * totalM
                ? element.withLayers(set)
                : element;
    }

    private void addLayerSet(Element element) {
        if (ModelLayerCollector.hasThicknesses(element) && TypeNames.isTyped(element.identity())) {
            layerSetsByType
                    .computeIfAbsent(key(element), unused -> new HashSet<>())
                    .add(element.layers());
        }
    }

    private static String key(Element element) {
        return element.kind() + " " + TypeNames.of(element.identity());
    }
}
