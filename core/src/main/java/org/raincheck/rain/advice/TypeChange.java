package org.raincheck.rain.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.raincheck.assembly.OpenElement;
import org.raincheck.assembly.OpenScope;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Fixings;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.rain.room.CoverType;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;

/**
 * One thing that a specification can ask of a type of element.
 *
 * @param reading which of an open type's readings to build
 * @param values further keys of its rule
 * @param effort our own rough ranking of cost and disruption, on the scale of remedies.csv
 * @param description reads well after the type's name and a colon; empty for no change
 */
record TypeChange(OptionalInt reading, Map<String, String> values, double effort, String description) {
    static final TypeChange NONE = new TypeChange(OptionalInt.empty(), Map.of(), 0, "");

    /** Settling what is open anyway costs least, and most of all as it is likeliest to be. */
    private static final double LIKELIEST_EFFORT = 0.3;

    private static final double OPEN_EFFORT = 1;
    private static final double FIXINGS_EFFORT = 0.2;
    private static final double OWN_FRAME_EFFORT = 3.5;
    private static final double ROOFLIGHT_EFFORT = 2;

    /** Another roof than the one that is drawn comes after every ceiling. */
    private static final double ROOF_EFFORT = 9;

    /** Of two build-ups the lighter is preferred: so many kg/m² count as one step of effort. */
    private static final double KG_M2_PER_EFFORT = 60;

    /** A catalogue entry that is deeper includes a loft, which a change of type cannot add. */
    private static final double DEEPEST_M = 0.7;

    /** Everything that could be asked of the type, the least effort first. */
    static List<TypeChange> all(CoverType type, Catalogue catalogue, boolean metalSkin) {
        List<TypeChange> bases = asDrawn(type, catalogue);
        List<TypeChange> all = new ArrayList<>(bases);
        if (type.role() == CoverType.Role.ROOF) {
            additions(metalSkin).forEach(addition -> bases.forEach(base -> all.add(base.and(addition))));
        }
        all.addAll(replacements(type, catalogue));
        all.sort(Comparator.comparingDouble(TypeChange::effort));
        return all;
    }

    /** No change, and each way to settle what is open. */
    static List<TypeChange> asDrawn(CoverType type, Catalogue catalogue) {
        List<TypeChange> bases = new ArrayList<>(List.of(NONE));
        List<OpenElement.Reading> readings =
                type.open().map(OpenElement::readings).orElse(List.of());
        for (int index = 0; index < readings.size(); index++) {
            OpenElement.Reading reading = readings.get(index);
            boolean usable = (reading.offered() || !reading.instruction().isEmpty()) && reading.massKgM2() > 0;
            if (usable && (!type.role().isGlazing() || insulates(LayerSyntax.parseAll(reading.layers(), catalogue)))) {
                bases.add(new TypeChange(
                        OptionalInt.of(index),
                        Map.of(),
                        reading.values().size()
                                * (reading.layers().equals(readings.get(0).layers())
                                        ? LIKELIEST_EFFORT
                                        : OPEN_EFFORT + reading.massKgM2() / KG_M2_PER_EFFORT),
                        wording(type, reading)));
            }
        }
        return bases;
    }

    /** Those of the catalogue that suit its role and its pitch. */
    static List<TypeChange> replacements(CoverType type, Catalogue catalogue) {
        boolean glazing = type.role().isGlazing();
        // Where nothing is known of a roof, any is as near to the drawing as another.
        boolean unknown =
                type.open().filter(open -> open.scope() == OpenScope.BUILD_UP).isPresent();
        double effort = glazing ? ROOFLIGHT_EFFORT : unknown ? ROOF_EFFORT / 2 : ROOF_EFFORT;
        return catalogue.constructions().stream()
                .filter(entry -> (glazing || type.role() == CoverType.Role.ROOF)
                        && entry.role() == (glazing ? NamedConstruction.Role.ROOFLIGHT : NamedConstruction.Role.ROOF))
                .filter(entry -> entry.suitsPitch(type.slopeDeg())
                        && entry.depthM() <= DEEPEST_M
                        && insulates(entry.construction().layers()))
                .map(entry -> new TypeChange(
                        OptionalInt.empty(),
                        Map.of("construction", entry.id()),
                        effort + entry.massKgM2() / KG_M2_PER_EFFORT,
                        (glazing ? "use " : "build as ") + Words.lowered(entry.name())))
                .toList();
    }

    /** A single pane or a bare slab may be quiet, but nobody would put one over a heated room. */
    private static boolean insulates(List<Layer> layers) {
        return layers.stream().anyMatch(Layer::isSoft);
    }

    private static List<TypeChange> additions(boolean metalSkin) {
        List<TypeChange> additions = new ArrayList<>();
        for (Fixings.Reading reading : Fixings.Reading.values()) {
            additions.add(new TypeChange(
                    OptionalInt.empty(),
                    Map.of("fixings", reading.id()),
                    reading == Fixings.Reading.INDEPENDENT ? OWN_FRAME_EFFORT : FIXINGS_EFFORT,
                    "fix what lies below " + Words.lowered(reading.description())));
        }
        for (DataRow row : RainRemedyOption.TABLE) {
            if (row.text("target").equals("room")
                    || (metalSkin && row.text("key").equals("damping"))) {
                additions.add(new TypeChange(
                        OptionalInt.empty(),
                        Map.of(row.text("key"), row.text("value")),
                        row.number("effort"),
                        row.text("description")));
            }
        }
        return additions;
    }

    private static String wording(CoverType type, OpenElement.Reading reading) {
        String verb = type.role().isGlazing() ? "use " : "build as ";
        return reading.instruction().isEmpty() ? verb + Words.lowered(reading.name()) : reading.instruction();
    }

    private TypeChange and(TypeChange addition) {
        return new TypeChange(
                reading,
                addition.values,
                effort + addition.effort,
                description.isEmpty() ? addition.description : description + ", and " + addition.description);
    }
}
