package org.raincheck.construction;

import java.util.Locale;

/**
 * A catalogue entry, which settings assign by its id.
 *
 * @param name a plain description
 * @param family the id that the thicknesses of one build-up share
 */
public record NamedConstruction(
        String id, String name, Construction construction, Role role, String family, PitchRange pitch) {
    /** Where in a building it goes. */
    public enum Role {
        ROOF,
        ROOFLIGHT,
        /** Its layers start with the void, and go below a roof. */
        CEILING;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether it is usually built at this slope. */
    public boolean suitsPitch(double slopeDeg) {
        return pitch.includes(slopeDeg);
    }

    /** Overall, with ribs and voids; 0 for a test of unknown layers. */
    public double depthM() {
        return construction.layers().stream().mapToDouble(Layer::depthM).sum();
    }

    public double massKgM2() {
        return construction.massKgM2();
    }
}
