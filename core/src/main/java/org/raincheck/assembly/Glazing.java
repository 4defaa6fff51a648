package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Profile;

/** Reads a window or a rooflight. Few have layers, and most of their materials are those of the frame. */
final class Glazing {
    private static final double THICKEST_PANE_M = 0.0125;
    private static final List<String> PLASTICS = List.of("etfe", "multiwall", "polycarbonate", "acrylic");

    private final Catalogue catalogue;
    private final MaterialNames names;
    private final UsualBuildUps usual;

    Glazing(Catalogue catalogue, MaterialNames names, UsualBuildUps usual) {
        this.usual = usual;
        this.catalogue = catalogue;
        this.names = names;
    }

    /** Whether the layers are panes and gaps of real thicknesses, which can be read like any others. */
    static boolean isLayered(Element element, List<DrawnLayer> layers) {
        boolean pane = false;
        for (DrawnLayer layer : layers) {
            Substance substance = layer.substance();
            if (!layer.rule().layers().isEmpty() && ModelLayerCollector.hasThicknesses(element)) {
                pane = true;
            } else if (substance != null && substance.isGlazing()) {
                pane = true;
                boolean stated = layer.thicknessOrigin() == Origin.SETTINGS;
                if (!stated && !MaterialPractice.of(substance.material()).allows(layer.thicknessM())) {
                    return false;
                }
            }
        }
        return pane && ModelLayerCollector.hasThicknesses(element);
    }

    /** Whether the type is named for a plastic, while its one layer is the library's glass. */
    static boolean contradicts(Set<String> typeTerms, List<DrawnLayer> layers) {
        return layers.size() == 1
                && layers.get(0).is(Material.Kind.GLASS)
                && layers.get(0).materialOrigin() != Origin.SETTINGS
                && (typeTerms.contains("dome") || !Collections.disjoint(typeTerms, PLASTICS));
    }

    /** The make-up that a material's or the type's name spells out, such as {@code 4/16/4}; else empty. */
    List<ReadLayer> speltOut(Element element, List<DrawnLayer> drawn) {
        List<String> texts = new ArrayList<>();
        for (DrawnLayer layer : drawn) {
            if (!layer.rule().equals(MaterialRules.Rule.NONE) && isPane(layer)) {
                return List.of();
            }
            if (layer.is(Material.Kind.GLASS)) {
                texts.add(layer.name());
            }
        }
        texts.addAll(List.of(element.identity().typeName(), element.identity().name()));
        for (String text : texts) {
            List<Layer> unit = Dimensions.glazingUnit(text, catalogue);
            Set<String> terms = names.terms(text);
            // A bare 10-12-14 may be a date or a room number.
            boolean ofGlass = !Collections.disjoint(terms, List.of("glass", "laminated-glass", "double", "triple"))
                    || text.contains("/");
            if (!unit.isEmpty() && ofGlass && Collections.disjoint(terms, PLASTICS)) {
                return ReadLayer.stated(
                        unit,
                        text.equals(element.identity().name()) ? TypeNames.of(element.identity()) : text,
                        Origin.NAME);
            }
        }
        return List.of();
    }

    List<ReadLayer> guess(Element element, List<DrawnLayer> drawn, double measuredM, List<GuessNote> notes) {
        Set<String> terms = new HashSet<>(names.terms(element.identity().typeName()));
        terms.addAll(names.terms(element.identity().name()));
        DrawnLayer pane = null;
        for (DrawnLayer layer : drawn) {
            terms.addAll(names.terms(layer.name()));
            if (isPane(layer) && (pane == null || priority(layer) > priority(pane))) {
                pane = layer;
            }
        }
        if (pane != null && !pane.rule().layers().isEmpty()) {
            return ReadLayer.stated(pane.rule().layers(), pane.name(), Origin.SETTINGS);
        }
        Material material = material(pane, terms);
        String name = pane == null ? "" : pane.name();
        if (material != null && pane != null && pane.thicknessOrigin() == Origin.SETTINGS) {
            return List.of(ReadLayer.known(Layer.of(material, pane.thicknessM()), pane.origin(Origin.SETTINGS, "")));
        }
        List<ReadLayer> guess;
        if (material == null) {
            guess = usual.whole(
                    "glazing", 0, UsualBuildUps.origin("", "the model does not say what it is glazed with"));
        } else if (material.kind() == Material.Kind.GLASS && (terms.contains("double") || terms.contains("triple"))) {
            Assembly.LayerOrigin origin =
                    new Assembly.LayerOrigin(name, Origin.NAME, Origin.ASSUMED, "a usual sealed unit");
            guess = usual.whole(terms.contains("triple") ? "triple" : "double", 0, origin);
        } else {
            guess = sheet(
                    material,
                    name,
                    Dimensions.thicknessM(name + " " + element.identity().typeName()),
                    measuredM);
        }
        String gap = material == null
                ? "the model does not say what it is glazed with"
                : "the model does not give its panes";
        notes.add(new GuessNote(GuessNote.Topic.GLAZING, gap + ", so it is " + UsualBuildUps.describe(guess)));
        return guess;
    }

    private List<ReadLayer> sheet(Material material, String name, double namedM, double measuredM) {
        MaterialPractice practice = MaterialPractice.of(material);
        boolean multiwall = MaterialPractice.has(material, MaterialPractice.Trait.HOLLOW);
        double mostM = multiwall ? practice.mostM() : Math.min(practice.mostM(), THICKEST_PANE_M);
        Origin origin = Origin.ASSUMED;
        double thicknessM = practice.usualM();
        if (namedM >= practice.leastM() && namedM <= mostM) {
            origin = Origin.NAME;
            thicknessM = namedM;
        } else if (measuredM >= practice.leastM() && measuredM <= mostM && material.kind() == Material.Kind.GLASS) {
            origin = Origin.GEOMETRY;
            thicknessM = measuredM;
        }
        Layer layer = Layer.of(material, thicknessM);
        layer = MaterialPractice.has(material, MaterialPractice.Trait.ALWAYS_RIBBED)
                ? layer.withProfile(Profile.Shape.TRAPEZOIDAL.usual())
                : layer;
        Assembly.LayerOrigin why = new Assembly.LayerOrigin(
                name, name.isEmpty() ? Origin.NAME : Origin.MODEL, origin, "taken as a single pane");
        if (material.kind() != Material.Kind.GLASS) {
            double thinM = origin == Origin.NAME ? thicknessM : Math.max(practice.leastM(), thicknessM / 2);
            return ReadLayer.guessed(
                    List.of(layer),
                    why,
                    new OpenPart(
                            OpenScope.BUILD_UP, "", "", withRibs(usual.fitting("plastic", thinM, material), layer)));
        }
        List<OpenPart.Other> units = usual.fitting("glass", measuredM, null);
        if (origin == Origin.ASSUMED && units.get(0).layers().size() > 1) {
            return usual.guess(
                    units,
                    OpenScope.BUILD_UP,
                    "",
                    new Assembly.LayerOrigin(name, why.material(), origin, "drawn as thick as a sealed unit"));
        }
        return ReadLayer.guessed(
                List.of(layer),
                why,
                new OpenPart(OpenScope.BUILD_UP, "", "", origin == Origin.NAME ? List.of() : units));
    }

    /** Every skin of the pane's material has the pane's profile. */
    private static List<OpenPart.Other> withRibs(List<OpenPart.Other> readings, Layer pane) {
        return readings.stream()
                .map(other -> new OpenPart.Other(
                        other.name(),
                        other.layers().stream()
                                .map(layer -> layer.material().equals(pane.material())
                                        ? new Layer(pane.material(), layer.thicknessM(), pane.profile())
                                        : layer)
                                .toList(),
                        other.extreme()))
                .toList();
    }

    /** A plastic that only glazing is made of wins over glass, which wins over a plastic that may be the frame. */
    private @Nullable Material material(@Nullable DrawnLayer pane, Set<String> terms) {
        Substance substance = pane == null ? null : pane.substance();
        if (pane != null && substance != null && pane.materialOrigin() == Origin.SETTINGS) {
            return substance.material();
        }
        for (String plastic : PLASTICS) {
            if (terms.contains(plastic)) {
                return catalogue.material(plastic);
            }
        }
        // Libraries give plastic domes the material "Glass".
        if (terms.contains("dome")) {
            return null;
        }
        if (substance != null && substance.is(Material.Kind.GLASS)) {
            return substance.material();
        }
        if (terms.contains("grp") || terms.contains("glass-fibre")) {
            return catalogue.material("grp");
        }
        if (terms.contains("plastic")) {
            return catalogue.material("polycarbonate");
        }
        return terms.contains("double") || terms.contains("triple") ? catalogue.material("glass") : null;
    }

    private static boolean isPane(DrawnLayer layer) {
        Substance substance = layer.substance();
        return substance != null && substance.isGlazing();
    }

    private static int priority(DrawnLayer layer) {
        return layer.materialOrigin() == Origin.SETTINGS ? 2 : layer.is(Material.Kind.GLASS) ? 1 : 0;
    }
}
