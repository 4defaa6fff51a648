package org.raincheck.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.plate.PanelSize;
import org.raincheck.settings.Setting;
import org.raincheck.weather.Rainfall;

/** The construction that a settings rule, {@code Raincheck_Input} or the command line states. */
public final class ConstructionSettings {
    public static final List<String> KEYS = List.of(
            "construction",
            "layers",
            "laboratory",
            "laboratoryRain",
            "laboratorySlope",
            "above",
            "below",
            "ceiling",
            "size",
            "lossFactor");

    private static final double USUAL_VOID_M = 0.2;
    private static final int MOST_LAYERS = 60;

    private ConstructionSettings() {}

    /** The whole construction, unless the rule only amends one. Keys other than {@link #KEYS} are left alone. */
    public static Optional<Construction> read(Setting rule, Catalogue catalogue) {
        return stated(rule, catalogue).map(construction -> amend(construction, rule, catalogue));
    }

    /** What the rule states, or else the given construction, with the layers, size and loss factor that it adds. */
    public static Construction apply(Setting rule, Catalogue catalogue, Construction otherwise) {
        return amend(stated(rule, catalogue).orElse(otherwise), rule, catalogue);
    }

    /** A list of layers, or several in one text. The name of a catalogue construction stands for its layers. */
    public static List<Layer> layers(Setting setting, Catalogue catalogue) {
        List<Layer> layers = new ArrayList<>();
        for (Setting item : setting.asList()) {
            if (item.entries().size() == 1) {
                // YAML reads "glass: 6" as a key and its value.
                Setting pair = item.entries().get(0);
                layers.add(pair.parsed(value -> LayerSyntax.parse(pair.key() + ":" + value, catalogue)));
            } else {
                layers.addAll(item.parsed(text -> layersOf(text, catalogue)));
            }
        }
        if (layers.isEmpty() || layers.size() > MOST_LAYERS) {
            throw setting.error("needs from 1 to " + MOST_LAYERS + " layers.");
        }
        return layers;
    }

    private static List<Layer> layersOf(String text, Catalogue catalogue) {
        return text.contains(":") || catalogue.findMaterial(text).isPresent()
                ? LayerSyntax.parseAll(text, catalogue)
                : catalogue.construction(text).layers();
    }

    private static Optional<Construction> stated(Setting rule, Catalogue catalogue) {
        Optional<Setting> layers = rule.get("layers");
        Optional<Setting> name = rule.get("construction");
        if (layers.isPresent() && name.isPresent()) {
            throw layers.get().error("and construction exclude each other. Add layers with above or below.");
        }
        Optional<Construction> stated = name.map(id -> id.parsed(catalogue::construction))
                .or(() -> layers.map(list -> Construction.of(layers(list, catalogue))));
        if (layers.isPresent() && stated.orElseThrow().massKgM2() == 0) {
            throw layers.get().error("must include something other than air.");
        }
        Optional<Setting> rain = rule.get("laboratoryRain");
        Optional<Setting> slope = rule.get("laboratorySlope");
        Optional<Setting> laboratory = rule.get("laboratory");
        if (laboratory.isEmpty()) {
            if (rain.isPresent() || slope.isPresent()) {
                throw rain.or(() -> slope).orElseThrow().error("needs laboratory, the result of the test.");
            }
            return stated;
        }
        LaboratoryData data = LaboratoryData.read(
                laboratory.get(),
                rain.map(value -> value.parsed(Rainfall::parse)).orElse(Rainfall.HEAVY),
                slope.map(value -> value.number(0, LaboratoryData.STEEPEST_DEG))
                        .orElse(LaboratoryData.USUAL_SLOPE_DEG));
        Construction specimen = stated.orElse(Construction.of(List.of()));
        return Optional.of(
                specimen.isCeiling()
                        ? specimen.withLayers(List.of()).testedAs(data).withBelow(specimen.layers())
                        : specimen.testedAs(data));
    }

    private static Construction amend(Construction base, Setting rule, Catalogue catalogue) {
        Construction amended = base;
        Optional<Setting> above = rule.get("above");
        if (above.isPresent()) {
            if (base.laboratory() != null) {
                throw above.get().error("changes the surface that the rain strikes, so laboratory data cannot apply.");
            }
            amended = amended.withAbove(layers(above.get(), catalogue));
        }
        amended = amended.withBelow(
                rule.get("below").map(list -> layers(list, catalogue)).orElse(List.of()));
        amended = amended.withBelow(
                rule.get("ceiling").map(list -> ceiling(list, catalogue)).orElse(List.of()));
        amended = rule.get("size")
                .map(size -> size.parsed(PanelSize::parse))
                .map(amended::withSize)
                .orElse(amended);
        return rule.get("lossFactor")
                .map(value -> value.number(0.0001, 1))
                .map(amended::withLossFactor)
                .orElse(amended);
    }

    /** A ceiling hangs below a void, whether or not its layers name one. */
    private static List<Layer> ceiling(Setting setting, Catalogue catalogue) {
        List<Layer> layers = new ArrayList<>(layers(setting, catalogue));
        if (layers.stream().noneMatch(layer -> layer.is(Material.Kind.AIR))) {
            layers.add(0, Layer.of(catalogue.air(), USUAL_VOID_M));
        }
        return layers;
    }
}
