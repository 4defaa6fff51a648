package org.raincheck.assembly;

import org.jspecify.annotations.Nullable;
import org.raincheck.base.Origin;
import org.raincheck.construction.Material;

/**
 * A layer as the model draws it, with what its name stands for.
 *
 * @param substance null where the name says nothing that we know
 * @param thicknessM 0 where it is unknown
 * @param densityKgM3 as the model states it; 0 where it does not
 */
record DrawnLayer(
        String name,
        @Nullable Substance substance,
        Origin materialOrigin,
        double thicknessM,
        Origin thicknessOrigin,
        double densityKgM3,
        MaterialRules.Rule rule) {

    DrawnLayer withThickness(double otherM, Origin origin) {
        return new DrawnLayer(name, substance, materialOrigin, otherM, origin, densityKgM3, rule);
    }

    /** Timber that is an element's only material is more than its joists. */
    DrawnLayer unframed() {
        if (substance == null || !has(Substance.Form.FRAMING) || !is(Material.Kind.BOARD)) {
            return this;
        }
        Substance boards = new Substance(substance.material(), Substance.Form.SOLID);
        return new DrawnLayer(name, boards, materialOrigin, thicknessM, thicknessOrigin, densityKgM3, rule);
    }

    boolean is(Material.Kind kind) {
        return substance != null && substance.is(kind);
    }

    boolean has(Substance.Form form) {
        return substance != null && substance.form() == form;
    }

    /** Whether it is known to be more than air, framing or a foil. */
    boolean isTangible() {
        return substance != null && substance.material().kind() != Material.Kind.AIR;
    }

    /** Its place in a roof, from the weather inward; what is unknown lies in the middle. */
    int place() {
        if (substance == null || has(Substance.Form.NOTHING)) {
            return MaterialPractice.LINING_PLACE / 2;
        }
        return has(Substance.Form.SANDWICH)
                ? MaterialPractice.SHEET_PLACE
                : MaterialPractice.of(substance.material()).place();
    }

    Assembly.LayerOrigin origin(Origin ofThickness, String note) {
        return new Assembly.LayerOrigin(name, materialOrigin, ofThickness, note);
    }

    /** What a question calls it. */
    String subject() {
        return name.isBlank() ? "an unnamed material" : "\"" + name + "\"";
    }

    /** Such as {@code 200 mm of "Aluminium"}. */
    String text() {
        return thicknessM > 0 ? Dimensions.text(thicknessM) + " of " + subject() : subject();
    }
}
