package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.text.Words;

/**
 * What the model says that one element is made of, outside first, and what had to be guessed.
 *
 * @param places its layers, and a placeholder for each open part that is most likely nothing
 * @param open null if every layer is known, and for a wall or floor that only equipment shakes
 */
record ElementReading(
        List<ReadLayer> places,
        List<GuessNote> notes,
        @Nullable OpenElement open) {
    List<ReadLayer> layers() {
        List<ReadLayer> layers = new ArrayList<>(places);
        layers.removeIf(ReadLayer::isPlaceholder);
        return layers;
    }

    /** Without what is said about them, which takes longer to {@linkplain #settled settle} than they do. */
    ElementReading onlyPlaces() {
        return new ElementReading(places, List.of(), null);
    }

    boolean isKnown() {
        return open == null && notes.stream().allMatch(GuessNote::minor);
    }

    /** With the stated layers in place of the open parts that they name. The other parts stay open. */
    ElementReading settled(Map<String, AssemblyRule.Part> stated, Catalogue catalogue) {
        Map<OpenPart, String> keys = PartKeys.of(places);
        List<ReadLayer> settled = new ArrayList<>();
        Set<OpenPart> done = new HashSet<>();
        for (ReadLayer one : places) {
            AssemblyRule.Part part = stated.get(Words.key(keys.getOrDefault(one.part(), "")));
            if (part == null || one.part() == null) {
                settled.add(one);
            } else if (done.add(one.part())) {
                part.layers()
                        .forEach(layer -> settled.add(
                                ReadLayer.settled(layer, one.origin().modelName())));
            }
        }
        if (done.isEmpty()) {
            return this;
        }
        boolean complete = done.size() == keys.size();
        return new ElementReading(
                settled,
                notes.stream()
                        .filter(note ->
                                note.minor() || (!complete && done.stream().noneMatch(note::tellsOf)))
                        .toList(),
                open == null ? null : OpenElement.of(settled, keys, open.evidence(), catalogue));
    }

    /** Whether these layers say otherwise than the model, as far as that says anything. Only a layer set rules out further layers. */
    boolean isContradictedBy(List<Layer> stated, boolean hasLayerSet) {
        List<Layer> modelled = ReadLayer.layers(places);
        if (isKnown()) {
            // Fixings and profiles only add to what the model says.
            Function<Layer, List<Object>> gist =
                    layer -> List.of(layer.material().id(), Numbers.round(layer.thicknessM(), 4));
            return !stated.stream()
                    .map(gist)
                    .toList()
                    .equals(modelled.stream().map(gist).toList());
        }
        List<Material.Kind> kinds = kinds(stated.stream());
        List<Material.Kind> named = kinds(layers().stream()
                .filter(one -> one.part() == null || one.part().scope() == OpenScope.THICKNESS)
                .map(ReadLayer::layer));
        boolean onlySizesOpen = open != null && open.scope() == OpenScope.THICKNESS;
        return (onlySizesOpen && hasLayerSet) ? !kinds.equals(named) : !kinds.containsAll(named);
    }

    private static List<Material.Kind> kinds(Stream<Layer> layers) {
        return layers.map(layer -> layer.material().kind())
                .filter(kind -> kind != Material.Kind.AIR)
                .toList();
    }
}
