package org.raincheck.assembly;

import java.util.List;
import org.raincheck.construction.Material;

/**
 * What a name stands for.
 *
 * @param others the further senses of a vague name
 */
record Substance(Material material, Form form, List<Material> others) {
    Substance(Material material, Form form) {
        this(material, form, List.of());
    }

    boolean vague() {
        return !others.isEmpty();
    }

    /** How the material fills its layer. */
    enum Form {
        SOLID,
        /** Joists, studs or battens, with air or insulation between them. */
        FRAMING,
        /** The core of a panel with metal skins. */
        SANDWICH,
        /** A foil, a paint or a carpet: too slight to count. */
        NOTHING
    }

    boolean is(Material.Kind kind) {
        return material.kind() == kind && form != Form.NOTHING;
    }

    boolean isGlazing() {
        return form != Form.NOTHING && isGlazing(material);
    }

    static boolean isGlazing(Material material) {
        return MaterialPractice.has(material, MaterialPractice.Trait.GLAZING);
    }
}
