package org.raincheck.assembly;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.text.Words;

/** Lists the readings of one element: each open part varied alone, and all of them at the ends of their ranges. */
final class OpenReadings {
    private final List<ReadLayer> layers;
    private final Map<OpenPart, String> keys;
    private final Catalogue catalogue;
    private final List<OpenPart> parts;
    private final OpenScope scope;

    /** The parts of the widest scope. The others are asked about once these are settled. */
    private final List<OpenPart> asked;

    /** Whether a reading is a whole build-up, which comes with the usual thicknesses of its layers. */
    private final boolean whole;

    private final Map<Map<String, String>, OpenElement.Reading> readings = new LinkedHashMap<>();

    OpenReadings(List<ReadLayer> layers, Map<OpenPart, String> keys, Catalogue catalogue) {
        this.layers = layers;
        this.keys = keys;
        this.catalogue = catalogue;
        this.parts = ReadLayer.parts(layers);
        this.scope = parts.stream()
                .map(OpenPart::scope)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        this.asked = parts.stream().filter(part -> part.scope() == scope).toList();
        this.whole = scope == OpenScope.BUILD_UP
                && parts.stream()
                        .noneMatch(part -> part.scope() == OpenScope.MATERIAL
                                && !part.others().isEmpty());
    }

    OpenElement of(String evidence) {
        add(asked, part -> Optional.empty(), true);
        for (OpenPart part :
                Stream.concat(asked.stream(), parts.stream()).distinct().toList()) {
            for (OpenPart.Other other : part.others()) {
                add(List.of(part), unused -> Optional.of(other), part.scope() == scope);
            }
        }
        add(parts, part -> Optional.empty(), false);
        add(parts, part -> part.at(OpenPart.Extreme.LOUDEST), false);
        add(parts, part -> part.at(OpenPart.Extreme.QUIETEST), false);
        List<String> subjects = scope == OpenScope.BUILD_UP
                ? List.of()
                : asked.stream().map(OpenPart::subject).distinct().toList();
        return new OpenElement(scope, subjects, evidence, List.copyOf(readings.values()));
    }

    /** A part for which the choice is empty is settled at its likeliest. */
    private void add(List<OpenPart> settled, Function<OpenPart, Optional<OpenPart.Other>> choice, boolean offered) {
        Map<String, String> values = new TreeMap<>();
        Set<String> names = new LinkedHashSet<>();
        Set<String> instructions = new LinkedHashSet<>();
        for (OpenPart part : settled) {
            OpenPart.Other chosen = choice.apply(part).orElseGet(() -> likeliest(part));
            String name = chosen.name().isEmpty() ? LayerWords.of(chosen.layers()) : chosen.name();
            boolean named = !part.subject().isEmpty();
            values.put(Objects.requireNonNull(keys.get(part)), text(chosen.layers()));
            names.add(
                    named && asked.size() > 1 ? Words.capitalised(part.subject()) + ": " + Words.lowered(name) : name);
            instructions.add((named ? "make " + part.subject() + " " : "build as ") + Words.lowered(name));
        }
        List<ReadLayer> varied =
                ReadLayer.varied(layers, part -> settled.contains(part) ? choice.apply(part) : Optional.empty());
        Joints.infer(varied, catalogue);
        Construction construction = Construction.of(ReadLayer.layers(varied));
        String all = construction.massKgM2() == 0 ? AssemblyRule.NOTHING : text(construction.layers());
        Map<String, String> stated = whole ? Map.of("layers", all) : values;
        readings.putIfAbsent(
                stated,
                new OpenElement.Reading(
                        String.join("; ", names),
                        whole ? "" : Words.joined(List.copyOf(instructions)),
                        stated,
                        all,
                        construction.massKgM2(),
                        offered));
    }

    private OpenPart.Other likeliest(OpenPart part) {
        return new OpenPart.Other(
                part.likeliestName(),
                ReadLayer.layers(
                        layers.stream().filter(one -> part.equals(one.part())).toList()),
                OpenPart.Extreme.NEITHER);
    }

    private String text(List<Layer> some) {
        return some.isEmpty() ? AssemblyRule.NOTHING : LayerSyntax.printWithDensities(some, catalogue);
    }
}
