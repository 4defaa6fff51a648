package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Material;
import org.raincheck.text.Words;

/**
 * An element whose layers the model leaves open, with its plausible readings.
 *
 * @param subjects the layers that are open, as a question calls them; empty where the whole build-up is
 * @param evidence what the model does say, as a sentence
 * @param readings the likeliest first
 */
public record OpenElement(OpenScope scope, List<String> subjects, String evidence, List<Reading> readings) {
    /**
     * One thing that the element may be.
     *
     * @param name how it is offered
     * @param instruction how it is specified, such as {@code make "Insulation" mineral wool}; empty for a whole build-up
     * @param layers in the layer syntax; {@code none} if it may stop no sound
     * @param offered whether it makes sense as an answer; the others only mark the ends of the range
     */
    public record Reading(String name, String instruction, String layers, double massKgM2, boolean offered) {}

    /** Null if every layer is known. */
    static @Nullable OpenElement of(List<ReadLayer> layers, String evidence, Catalogue catalogue) {
        List<OpenPart> parts = ReadLayer.parts(layers);
        if (parts.isEmpty()) {
            return null;
        }
        OpenScope scope = parts.stream()
                .map(OpenPart::scope)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<OpenPart> asked =
                parts.stream().filter(part -> part.scope() == scope).toList();
        Map<String, Reading> byLayers = new LinkedHashMap<>();
        Consumer<Reading> add = reading -> byLayers.putIfAbsent(reading.layers(), reading);
        String likeliest = asked.stream()
                .map(part -> name(part, part.likeliestName(), layers, asked))
                .distinct()
                .collect(Collectors.joining("; "));
        String instruction = Words.joined(asked.stream()
                .map(part -> instruction(part, part.likeliestName(), layers))
                .distinct()
                .toList());
        add.accept(
                reading(likeliest, instruction, ReadLayer.varied(layers, part -> Optional.empty()), true, catalogue));
        for (OpenPart part :
                Stream.concat(asked.stream(), parts.stream()).distinct().toList()) {
            for (OpenPart.Other other : part.others()) {
                List<ReadLayer> varied =
                        ReadLayer.varied(layers, any -> Optional.of(other).filter(unused -> any.equals(part)));
                add.accept(reading(
                        name(part, other.name(), layers, asked),
                        instruction(part, other.name(), layers),
                        varied,
                        part.scope() == scope,
                        catalogue));
            }
        }
        for (OpenPart.Extreme extreme : List.of(OpenPart.Extreme.LOUDEST, OpenPart.Extreme.QUIETEST)) {
            add.accept(reading("", "", ReadLayer.varied(layers, part -> part.at(extreme)), false, catalogue));
        }
        List<String> subjects = scope == OpenScope.BUILD_UP
                ? List.of()
                : asked.stream().map(OpenPart::subject).distinct().toList();
        return new OpenElement(scope, subjects, evidence, List.copyOf(byLayers.values()));
    }

    private static String name(OpenPart part, String own, List<ReadLayer> layers, List<OpenPart> asked) {
        String name = orLayers(own, part, layers);
        return asked.size() > 1 && !part.subject().isEmpty()
                ? Words.capitalised(part.subject()) + ": " + Words.lowered(name)
                : name;
    }

    private static String instruction(OpenPart part, String own, List<ReadLayer> layers) {
        return part.subject().isEmpty()
                ? ""
                : "make " + part.subject() + " " + Words.lowered(orLayers(own, part, layers));
    }

    /** A part whose likeliest reading has no name is called by its layers. */
    private static String orLayers(String name, OpenPart part, List<ReadLayer> layers) {
        return name.isEmpty()
                ? LayerWords.of(ReadLayer.layers(
                        layers.stream().filter(one -> part.equals(one.part())).toList()))
                : name;
    }

    private static Reading reading(
            String name, String instruction, List<ReadLayer> read, boolean offered, Catalogue catalogue) {
        List<ReadLayer> joined = new ArrayList<>(read);
        Joints.infer(joined, catalogue);
        Construction construction = Construction.of(ReadLayer.layers(joined));
        String text = construction.massKgM2() == 0
                ? AssemblyRule.NOTHING
                : construction.layers().stream()
                        .map(layer -> layer.text() + densityOption(layer.material(), catalogue))
                        .collect(Collectors.joining(" / "));
        return new Reading(name, instruction, text, construction.massKgM2(), offered);
    }

    /** An answer must not turn the model's own density into the catalogue's. */
    private static String densityOption(Material material, Catalogue catalogue) {
        double kgM3 = material.densityKgM3();
        return kgM3 == catalogue.material(material.id()).densityKgM3() ? "" : ":density=" + Numbers.brief(kgM3, 1);
    }
}
