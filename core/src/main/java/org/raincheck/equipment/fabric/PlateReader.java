package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.raincheck.assembly.Assembly;
import org.raincheck.building.Identity;
import org.raincheck.building.StackItem;
import org.raincheck.building.Structure;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Layer;

/** Gives each plate its build-up, from what its elements are taken to be made of. */
public final class PlateReader {
    private final Function<List<StackItem>, Assembly> assemblies;
    private final Map<Key, Reading> readings = new HashMap<>();

    /**
     * What a plate is taken to be.
     *
     * @param alternatives what else it could be, where its layers were guessed
     */
    public record Reading(LinedLeaf buildUp, boolean assumed, List<LinedLeaf> alternatives) {}

    private record Key(List<Identity> elements, boolean wall) {}

    public PlateReader(Function<List<StackItem>, Assembly> assemblies) {
        this.assemblies = assemblies;
    }

    public Reading read(Structure.Plate plate) {
        List<Identity> elements = new ArrayList<>();
        plate.stack().forEach(item -> elements.add(item.element().identity()));
        return readings.computeIfAbsent(new Key(elements, plate.wall()), unused -> readLayers(plate));
    }

    /** Each element is read alone, since geometry tells on which side of the others it lies. */
    private Reading readLayers(Structure.Plate plate) {
        List<Assembly> parts = new ArrayList<>();
        List<List<Layer>> layers = new ArrayList<>();
        List<Double> gapsM = new ArrayList<>();
        for (StackItem item : plate.stack()) {
            Assembly part = assemblies.apply(List.of(new StackItem(item.element(), item.thicknessM(), 0)));
            parts.add(part);
            layers.add(part.construction().layers());
            gapsM.add(item.voidInsideM());
        }
        LinedLeaf buildUp = LinedLeaf.ofParts(layers, gapsM, plate.wall());
        Assembly core = parts.get(buildUp.corePart());
        List<LinedLeaf> alternatives = new ArrayList<>();
        core.alternatives().forEach(other -> alternatives.add(LinedLeaf.of(other.layers(), plate.wall())));
        return new Reading(buildUp, core.basis() == Basis.ASSUMED, alternatives);
    }
}
