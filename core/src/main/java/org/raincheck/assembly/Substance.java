package org.raincheck.assembly;

import org.raincheck.construction.Material;

/**
 * What a name stands for.
 *
 * @param vague whether the name has several senses, of which this is the louder
 */
record Substance(Material material, Form form, boolean vague) {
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
        return material.kind() == Material.Kind.GLASS
                || material.kind() == Material.Kind.PLASTIC
                || material.id().equals("etfe");
    }
}
