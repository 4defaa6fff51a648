package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.raincheck.assembly.Assembly;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.StackItem;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;

/**
 * What one element of a wall or floor may be made of. Where that is known, the three are alike.
 *
 * @param guessed whether any of its layers were guessed, even if the readings do not differ
 */
public record ElementLayers(
        Identity element, boolean wall, boolean guessed, List<Layer> light, List<Layer> likeliest, List<Layer> heavy) {
    /** What is thinner cannot be concrete, and what is thicker hides a void. */
    private static final double THINNEST_CONCRETE_M = 0.07;

    private static final double THICKEST_CONCRETE_M = 0.3;
    /** Readings that differ by less are a matter of finishes. */
    private static final double TELLING_KG_M2 = 10;

    static ElementLayers of(StackItem item, boolean wall, Assembly assembly) {
        List<Layer> likeliest = assembly.construction().layers();
        boolean guessed = assembly.basis() == Basis.ASSUMED;
        List<Layer> light = assembly.alternatives().isEmpty()
                ? likeliest
                : assembly.alternatives().get(0).layers();
        List<Layer> heavy = guessed ? withConcrete(item, assembly) : likeliest;
        return new ElementLayers(
                item.element().identity(),
                wall,
                guessed,
                Math.abs(massKgM2(likeliest) - massKgM2(light)) >= TELLING_KG_M2 ? light : likeliest,
                likeliest,
                massKgM2(heavy) - massKgM2(likeliest) >= TELLING_KG_M2 ? heavy : likeliest);
    }

    public boolean isOpen() {
        return !light.equals(likeliest) || !heavy.equals(likeliest);
    }

    public List<Layer> in(FabricReading reading) {
        return switch (reading) {
            case LIKELIEST -> likeliest;
            case LIGHT -> light;
            case LIGHT_WALLS -> wall ? light : heavy;
            case HEAVY -> heavy;
        };
    }

    /** With concrete in all the depth that the known layers leave. */
    private static List<Layer> withConcrete(StackItem item, Assembly assembly) {
        List<Layer> layers = assembly.construction().layers();
        List<Layer> known = new ArrayList<>();
        int firstGuess = -1;
        for (int i = 0; i < layers.size(); i++) {
            if (isKnown(layers.get(i), assembly.origins().get(i), item.element())) {
                known.add(layers.get(i));
            } else if (firstGuess < 0) {
                firstGuess = i;
            }
        }
        double restM =
                item.thicknessM() - known.stream().mapToDouble(Layer::depthM).sum();
        if (firstGuess < 0 || restM < THINNEST_CONCRETE_M) {
            return layers;
        }
        Material concrete = Catalogue.standard().material("concrete");
        known.add(firstGuess, Layer.of(concrete, Numbers.round(Math.min(restM, THICKEST_CONCRETE_M), 3)));
        return known;
    }

    /** A layer whose density the model states has its weight, whatever it is called. */
    private static boolean isKnown(Layer layer, Assembly.LayerOrigin origin, Element element) {
        boolean weighed = element.layers().stream()
                .anyMatch(drawn -> drawn.materialName().equals(origin.modelName())
                        && Math.abs(Objects.requireNonNullElse(drawn.densityKgM3(), 0.0)
                                        - layer.material().densityKgM3())
                                < 1);
        return origin.thickness() != Origin.ASSUMED && (weighed || origin.material() != Origin.ASSUMED);
    }

    private static double massKgM2(List<Layer> layers) {
        return Construction.of(layers).massKgM2();
    }
}
