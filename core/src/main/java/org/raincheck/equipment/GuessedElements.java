package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assembly.TypeNames;
import org.raincheck.building.Identity;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.Material;
import org.raincheck.equipment.fabric.ElementLayers;
import org.raincheck.equipment.fabric.FabricReading;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/**
 * Some guessed walls, floors or roofs, as a question words them and as an answer states them.
 *
 * @param all every element that a rule under {@code assemblies} could pick
 */
record GuessedElements(List<ElementLayers> open, boolean roofs, List<Identity> all) {

    List<Identity> elements() {
        return open.stream().map(ElementLayers::element).toList();
    }

    /** That of the type, or for several types one that names none. */
    String id() {
        List<String> names = elements().stream().map(TypeNames::of).distinct().toList();
        return names.size() > 1
                ? "walls-and-floors"
                : (roofs ? "roof-at-source" : noun(has(true))) + ":" + names.get(0);
    }

    String question() {
        String noun = has(true) && has(false) ? "walls and floors" : noun(has(true)) + "s";
        return "What are the " + noun + " " + OpenInputs.named(elements()) + " made of?";
    }

    /** Those that differ for these elements, the likeliest first. */
    List<FabricReading> readings() {
        return FabricReading.distinctFor(open);
    }

    private String noun(boolean wall) {
        return roofs ? "roof" : wall ? "wall" : "floor";
    }

    /** By what most walls and most floors then are. */
    String answer(FabricReading reading) {
        return Words.capitalised(Stream.of(true, false)
                .filter(this::has)
                .map(wall -> noun(wall) + "s mostly of " + commonest(wall, reading))
                .collect(Collectors.joining("; ")));
    }

    String detail(FabricReading reading) {
        return open.stream()
                .map(layers -> TypeNames.of(layers.element()) + ": " + text(layers.in(reading)))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    List<SettingsEdit> edits(FabricReading reading) {
        Map<String, List<Identity>> byLayers = new LinkedHashMap<>();
        open.forEach(layers -> byLayers.computeIfAbsent(text(layers.in(reading)), unused -> new ArrayList<>())
                .add(layers.element()));
        return byLayers.entrySet().stream()
                .map(alike -> new SettingsEdit(
                        "assemblies", Matches.of(alike.getValue(), all), Map.of("layers", alike.getKey())))
                .toList();
    }

    private boolean has(boolean wall) {
        return open.stream().anyMatch(layers -> layers.wall() == wall);
    }

    private String commonest(boolean wall, FabricReading reading) {
        Map<String, Long> counts = open.stream()
                .filter(layers -> layers.wall() == wall)
                .flatMap(
                        layers -> layers.in(reading).stream().max(Comparator.comparingDouble(Layer::massKgM2)).stream())
                .collect(Collectors.groupingBy(
                        heaviest -> Words.lowered(heaviest.material().name())
                                + (heaviest.is(Material.Kind.BOARD) ? (wall ? " on studs" : " on joists") : ""),
                        TreeMap::new,
                        Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("nothing");
    }

    private static String text(List<Layer> layers) {
        return LayerSyntax.printWithDensities(layers, Catalogue.standard());
    }
}
