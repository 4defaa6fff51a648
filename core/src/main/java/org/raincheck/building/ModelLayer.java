package org.raincheck.building;

import org.jspecify.annotations.Nullable;

/**
 * A material as the model states it, however implausible.
 *
 * @param thicknessM null for a material from a list, a constituent set or a lone name
 */
public record ModelLayer(
        String materialName,
        String category,
        @Nullable Double thicknessM,
        @Nullable Double densityKgM3) {
    /** The name of a gap that the model gives no material. */
    public static final String AIR = "Air";

    public ModelLayer withThickness(@Nullable Double otherM) {
        return new ModelLayer(materialName, category, otherM, densityKgM3);
    }
}
