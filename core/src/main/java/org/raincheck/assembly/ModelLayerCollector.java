package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.building.ModelLayer;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.text.Words;

/** Gathers an element's layers from the best that the model offers: a layer set, a name, a list or a lone material. */
final class ModelLayerCollector {
    /** The layers that a type's name spells may leave out voids and finishes, but not add to its body, foils aside. */
    private static final double LEAST_SPELT_SHARE = 0.3;

    private static final double MOST_SPELT_SHARE = 1.1;
    private static final double FOILS_M = 0.004;

    private final MaterialNames names;
    private final MaterialRules rules;
    private final Catalogue catalogue;

    ModelLayerCollector(MaterialNames names, MaterialRules rules, Catalogue catalogue) {
        this.names = names;
        this.rules = rules;
        this.catalogue = catalogue;
    }

    /** Outside first, as far as the materials tell. The measured thickness is 0 where there is none. */
    List<DrawnLayer> layers(Element element, double measuredM) {
        List<DrawnLayer> layers = modelled(element, measuredM);
        boolean layerSet = hasThicknesses(element) && layers.size() > 1;
        boolean ruled = false;
        boolean known = false;
        double totalM = 0;
        for (DrawnLayer layer : layers) {
            ruled |= !layer.rule().equals(MaterialRules.Rule.NONE);
            known |= layer.isTangible();
            totalM += layer.thicknessM();
        }
        if (!ruled && !(known && layerSet)) {
            double wholeM = hasThicknesses(element) ? totalM : measuredM;
            List<DrawnLayer> spelt = speltOut(element, wholeM);
            if (!spelt.isEmpty()) {
                return outsideFirst(spelt);
            }
            DrawnLayer named = known ? null : named(element, wholeM);
            if (named != null) {
                return List.of(named);
            }
        }
        boolean list = !hasThicknesses(element) && layers.size() > 1;
        return list ? MaterialList.stacked(layers, measuredM, element.kind(), names) : outsideFirst(layers);
    }

    /** In the model's order. A lone material takes the measured thickness. */
    List<DrawnLayer> modelled(Element element, double measuredM) {
        boolean layerSet = hasThicknesses(element);
        List<ModelLayer> stated = layerSet ? element.layers() : List.copyOf(new LinkedHashSet<>(element.layers()));
        List<DrawnLayer> layers = new ArrayList<>();
        for (ModelLayer layer : stated) {
            double thicknessM = Numbers.round(positive(layer.thicknessM()), 6);
            Origin origin = Origin.MODEL;
            if (!layerSet) {
                thicknessM = Dimensions.thicknessM(layer.materialName());
                origin = Origin.NAME;
                if (stated.size() == 1 && measuredM > 0 && (thicknessM == 0 || thicknessM > measuredM)) {
                    thicknessM = measuredM;
                    origin = Origin.GEOMETRY;
                }
            }
            layers.add(layer(layer, element, thicknessM, origin));
        }
        return layers;
    }

    static boolean hasThicknesses(Element element) {
        for (ModelLayer layer : element.layers()) {
            if (positive(layer.thicknessM()) > 0) {
                return true;
            }
        }
        return false;
    }

    /** A sentence for each layer whose name is clear, and which a rule says is something else. */
    List<String> contradictions(Element element) {
        List<String> found = new ArrayList<>();
        for (ModelLayer layer : element.layers()) {
            MaterialRules.Rule rule = rules.of(layer.materialName());
            Material material = rule.material();
            List<Material> stated = material != null
                    ? List.of(material)
                    : rule.layers().stream().map(Layer::material).toList();
            Substance named = stated.isEmpty()
                    ? null
                    : names.identify(layer.materialName(), element.kind(), positive(layer.thicknessM()));
            if (named != null
                    && !named.vague()
                    && stated.stream()
                            .noneMatch(other -> other.kind() == named.material().kind())) {
                found.add("The settings take the model's \"" + layer.materialName() + "\" for "
                        + Words.joined(stated.stream()
                                .map(other -> Words.lowered(other.name()))
                                .distinct()
                                .toList()) + ".");
            }
        }
        return found;
    }

    private DrawnLayer layer(ModelLayer layer, Element element, double drawnM, Origin drawnOrigin) {
        Element.Kind kind = element.kind();
        String name = layer.materialName();
        MaterialRules.Rule rule = rules.of(name);
        double thicknessM = rule.thicknessM() > 0 ? rule.thicknessM() : drawnM;
        double density = positive(layer.densityKgM3());
        Material stated =
                rule.layers().isEmpty() ? rule.material() : rule.layers().get(0).material();
        Origin origin = stated == null ? Origin.MODEL : Origin.SETTINGS;
        Substance substance =
                stated == null ? names.identify(name, kind, thicknessM) : new Substance(stated, Substance.Form.SOLID);
        if (substance != null && stated == null) {
            substance = Densities.weighed(
                    massiveIfTypeIs(substance, name, element),
                    rule.densityKgM3() > 0 ? 0 : density,
                    thicknessM,
                    catalogue);
        }
        if (substance == null) {
            substance = byCategory(layer.category(), kind, thicknessM);
        }
        if (substance == null) {
            substance =
                    Densities.identify(rule.densityKgM3() > 0 ? rule.densityKgM3() : density, thicknessM, catalogue);
            origin = Origin.ASSUMED;
        }
        DrawnLayer drawn = new DrawnLayer(name, substance, origin, drawnM, drawnOrigin, density, rule);
        // For metal, a stated thickness is the gauge, and the drawn one may still be the depth of its ribs.
        return rule.thicknessM() == 0 || drawn.is(Material.Kind.METAL)
                ? drawn
                : drawn.withThickness(thicknessM, Origin.SETTINGS);
    }

    /** Thick timber is mostly joists, but not in a type that is named as cross-laminated. */
    private Substance massiveIfTypeIs(Substance named, String name, Element element) {
        boolean massive = named.form() == Substance.Form.FRAMING
                && named.is(Material.Kind.BOARD)
                && !names.terms(name).contains("framing")
                && names.terms(TypeNames.of(element.identity())).contains("clt");
        return massive ? new Substance(catalogue.material("clt"), Substance.Form.SOLID) : named;
    }

    /** A category is often left over from the material that this one was copied from. */
    private @Nullable Substance byCategory(String category, Element.Kind kind, double thicknessM) {
        Substance substance = names.identify(category, kind, thicknessM);
        boolean fits = substance != null
                && (substance.is(Material.Kind.METAL)
                        || thicknessM == 0
                        || MaterialPractice.of(substance.material()).allows(thicknessM));
        return fits ? substance : null;
    }

    /** The layers of a type named like {@code 4Felt-150Ins-150Conc}, in mm or cm, if they add up to the element. */
    private List<DrawnLayer> speltOut(Element element, double wholeM) {
        List<Dimensions.Portion> portions = Dimensions.portions(TypeNames.of(element.identity()));
        for (double unitM : portions.size() < 2 ? new double[0] : new double[] {0.001, 0.01}) {
            List<DrawnLayer> layers = new ArrayList<>();
            double totalM = 0;
            for (Dimensions.Portion portion : portions) {
                double thicknessM = Numbers.round(portion.number() * unitM, 6);
                Substance substance = names.identify(portion.words(), element.kind(), thicknessM);
                if (substance != null) {
                    layers.add(fromName(portion.words(), substance, thicknessM, Origin.NAME));
                    totalM += thicknessM;
                }
            }
            if (layers.size() > 1
                    && (wholeM == 0
                            || (totalM >= LEAST_SPELT_SHARE * wholeM
                                    && totalM <= MOST_SPELT_SHARE * wholeM + FOILS_M))) {
                return layers;
            }
        }
        return List.of();
    }

    private @Nullable DrawnLayer named(Element element, double wholeM) {
        for (String name :
                List.of(element.identity().typeName(), element.identity().name())) {
            // Of "metal roof on concrete frame" the metal counts, as it does in a thin layer.
            boolean metal =
                    names.terms(name).contains("metal") && names.terms(name).contains("concrete");
            Substance substance = names.identify(name, element.kind(), metal ? 0 : wholeM);
            if (substance != null && substance.material().kind() != Material.Kind.AIR) {
                double spelt = Dimensions.thicknessM(name);
                String label = TypeNames.of(element.identity());
                return wholeM == 0 || (spelt > 0 && spelt < wholeM && substance.is(Material.Kind.MASONRY))
                        ? fromName(label, substance, spelt, Origin.NAME)
                        : fromName(label, substance, wholeM, hasThicknesses(element) ? Origin.MODEL : Origin.GEOMETRY);
            }
        }
        return null;
    }

    private static DrawnLayer fromName(String name, Substance substance, double thicknessM, Origin thicknessOrigin) {
        return new DrawnLayer(name, substance, Origin.NAME, thicknessM, thicknessOrigin, 0, MaterialRules.Rule.NONE);
    }

    /** Programs list layers in either direction. Where the ends leave it open, the model's order stays. */
    private List<DrawnLayer> outsideFirst(List<DrawnLayer> layers) {
        List<DrawnLayer> ends = new ArrayList<>(layers);
        ends.removeIf(layer -> layer.has(Substance.Form.NOTHING));
        if (ends.size() < 2) {
            return layers;
        }
        DrawnLayer first = ends.get(0);
        DrawnLayer last = ends.get(ends.size() - 1);
        boolean deckFirst =
                first.is(Material.Kind.METAL) && names.terms(first.name()).contains("deck");
        boolean deckLast =
                last.is(Material.Kind.METAL) && names.terms(last.name()).contains("deck");
        // An unknown first layer is more likely the covering than a lining, unless the last one surely is.
        boolean coveredFirst = (first.place() <= MaterialPractice.SHEET_PLACE && !deckFirst)
                || (first.substance() == null && last.is(Material.Kind.METAL));
        boolean coveredLast = last.place() <= MaterialPractice.SHEET_PLACE && !deckLast;
        boolean linedFirst =
                first.place() == MaterialPractice.LINING_PLACE && last.place() != MaterialPractice.LINING_PLACE;
        if (!linedFirst && (coveredFirst || !coveredLast)) {
            return layers;
        }
        List<DrawnLayer> reversed = new ArrayList<>(layers);
        Collections.reverse(reversed);
        return reversed;
    }

    private static double positive(@Nullable Double value) {
        return value != null && Double.isFinite(value) && value > 0 ? value : 0;
    }
}
