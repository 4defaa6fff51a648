package org.raincheck.equipment.fabric;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.raincheck.construction.Layer;

/** The ways to read all of a building's guessed walls and floors at once. Each is solved as a fabric of its own. */
public enum FabricReading {
    LIKELIEST,
    LIGHT,
    /** Light walls on heavy floors, which is the commonest mix and need not lie between the others. */
    LIGHT_WALLS,
    HEAVY;

    /** The readings that differ for these elements, the likeliest first. */
    public static List<FabricReading> distinctFor(List<ElementLayers> elements) {
        Set<List<List<Layer>>> seen = new HashSet<>();
        return Stream.of(LIKELIEST, LIGHT, HEAVY, LIGHT_WALLS)
                .filter(reading -> seen.add(
                        elements.stream().map(layers -> layers.in(reading)).toList()))
                .toList();
    }
}
