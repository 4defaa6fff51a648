package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Origin;
import org.raincheck.base.Sourced;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.ConstructionSettings;
import org.raincheck.construction.Fixings;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.plate.PanelSize;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;

/**
 * What the settings or {@code Raincheck_Input} state for an element. Null stands for what they leave open.
 *
 * @param ceiling empty for none, which takes a modelled one away
 * @param parts by the {@link Words#key} of their {@link PartKeys}
 */
public record AssemblyRule(
        @Nullable Replacement replacement,
        @Nullable Sourced<List<Layer>> above,
        @Nullable Sourced<List<Layer>> below,
        @Nullable Sourced<List<Layer>> ceiling,
        @Nullable Sourced<List<Layer>> absorber,
        @Nullable Sourced<List<Layer>> damping,
        @Nullable PanelSize size,
        @Nullable Double lossFactor,
        Fixings.@Nullable Reading fixings,
        Map<String, Part> parts) {
    /** As {@code layers}: the element stops no sound. */
    public static final String NOTHING = "none";

    static final AssemblyRule NONE = new AssemblyRule(null, null, null, null, null, null, null, null, null, Map.of());

    /** The keys that a model may hold. Laboratory data is not among them, since a model must not name files to read. */
    static final List<String> INPUT_KEYS = List.of(
            "construction",
            "layers",
            "replaces",
            "above",
            "below",
            "ceiling",
            "absorber",
            "damping",
            "size",
            "lossFactor",
            "fixings");

    private static final List<String> WHOLE_KEYS =
            List.of("construction", "layers", "laboratory", "laboratoryRain", "laboratorySlope");

    /**
     * A construction in place of the model's.
     *
     * @param name what to call it; empty if it has no name
     * @param place tells one rule of the settings from another; equal properties count as one rule
     */
    record Replacement(Construction construction, boolean wholeStack, Origin origin, String name, String place) {
        boolean isNothing() {
            return construction.layers().isEmpty() && construction.laboratory() == null;
        }
    }

    /** What is in the place of one open part; no layers for nothing. */
    record Part(String name, List<Layer> layers) {}

    /** The keys that this rule of the settings may have. */
    static List<String> keys(Setting rule) {
        List<String> keys = new ArrayList<>(List.of("match"));
        keys.addAll(ConstructionSettings.KEYS);
        keys.addAll(List.of("name", "replaces", "absorber", "damping", "fixings"));
        rule.entries().stream()
                .map(Setting::key)
                .filter(key -> PartKeys.partOf(key).isPresent())
                .forEach(keys::add);
        return keys;
    }

    static AssemblyRule read(Setting rule, Origin origin, Catalogue catalogue) {
        boolean nothing = rule.get("layers").filter(AssemblyRule::isNone).isPresent()
                && only(rule, WHOLE_KEYS).entries().size() == 1;
        Optional<Construction> whole = nothing
                ? Optional.of(Construction.of(List.of()))
                : ConstructionSettings.read(only(rule, WHOLE_KEYS), catalogue);
        String name = rule.get("name")
                .map(Setting::text)
                .or(() -> rule.get("construction")
                        .flatMap(id -> catalogue.findConstruction(id.text()))
                        .map(NamedConstruction::name))
                .orElse("");
        Optional<Setting> replaces = rule.get("replaces");
        if (replaces.isPresent() && whole.isEmpty()) {
            throw replaces.get().error("needs construction, layers or laboratory.");
        }
        for (String key : List.of("above", "damping")) {
            if (rule.get(key).isPresent() && rule.get("laboratory").isPresent()) {
                throw rule.require(key).error("changes the roof that was tested, so laboratory data cannot apply.");
            }
        }
        boolean wholeStack = replaces.isPresent()
                && replaces.get()
                        .choice(List.of("element", "stack"), word -> word)
                        .equals("stack");
        Construction mounting = ConstructionSettings.apply(
                only(rule, List.of("size", "lossFactor")), catalogue, Construction.of(List.of()));
        Sourced<List<Layer>> absorber = layers(rule, "absorber", origin, catalogue);
        if (absorber != null && !absorber.value().stream().allMatch(layer -> layer.is(Material.Kind.POROUS))) {
            throw rule.require("absorber").error("must be porous, such as mineral-wool:100.");
        }
        return new AssemblyRule(
                whole.map(construction -> new Replacement(
                                construction, wholeStack, origin, name, origin == Origin.SETTINGS ? rule.place() : ""))
                        .orElse(null),
                layers(rule, "above", origin, catalogue),
                layers(rule, "below", origin, catalogue),
                layers(rule, "ceiling", origin, catalogue),
                absorber,
                layers(rule, "damping", origin, catalogue),
                mounting.size(),
                mounting.lossFactor(),
                rule.get("fixings")
                        .map(value -> value.choice(List.of(Fixings.Reading.values()), Fixings.Reading::id))
                        .orElse(null),
                parts(rule, catalogue));
    }

    private static Map<String, Part> parts(Setting rule, Catalogue catalogue) {
        Map<String, Part> parts = new HashMap<>();
        for (Setting entry : rule.entries()) {
            PartKeys.partOf(entry.key())
                    .filter(unused -> !entry.isBlank())
                    .ifPresent(name -> parts.put(
                            Words.key(entry.key()),
                            new Part(name, isNone(entry) ? List.of() : ConstructionSettings.layers(entry, catalogue))));
        }
        return parts;
    }

    /** With the later rule's keys in place of its own. */
    public AssemblyRule then(AssemblyRule later) {
        if (isEmpty() || later.isEmpty()) {
            return isEmpty() ? later : this;
        }
        Map<String, Part> both = new HashMap<>(parts);
        both.putAll(later.parts);
        return new AssemblyRule(
                either(later.replacement, replacement),
                either(later.above, above),
                either(later.below, below),
                either(later.ceiling, ceiling),
                either(later.absorber, absorber),
                either(later.damping, damping),
                either(later.size, size),
                either(later.lossFactor, lossFactor),
                either(later.fixings, fixings),
                both);
    }

    /** Most elements have no rule. A rule that merely equals that one takes the long way. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isEmpty() {
        return this == NONE;
    }

    /** Whether it would shut the daylight out, were it applied to a rooflight. */
    boolean isOpaque() {
        List<Layer> layers =
                replacement == null ? List.of() : replacement.construction().layers();
        return (!layers.isEmpty() && !Substance.isGlazing(layers.get(0).material()))
                || damping != null
                || (ceiling != null && !ceiling.value().isEmpty());
    }

    /** The part that concerns the void and the ceiling, rather than the element itself. */
    AssemblyRule underside() {
        return ceiling == null && absorber == null && fixings == null
                ? NONE
                : new AssemblyRule(null, null, null, ceiling, absorber, null, null, null, fixings, Map.of());
    }

    private static <T> @Nullable T either(@Nullable T preferred, @Nullable T otherwise) {
        return preferred != null ? preferred : otherwise;
    }

    private static @Nullable Sourced<List<Layer>> layers(Setting rule, String key, Origin origin, Catalogue catalogue) {
        Setting value = rule.get(key).orElse(null);
        if (value == null) {
            return null;
        }
        if (isNone(value)) {
            return new Sourced<>(List.of(), origin);
        }
        List<Layer> layers = key.equals("ceiling")
                ? ConstructionSettings.apply(only(rule, List.of(key)), catalogue, Construction.of(List.of()))
                        .layers()
                : ConstructionSettings.layers(value, catalogue);
        return new Sourced<>(List.copyOf(layers), origin);
    }

    private static boolean isNone(Setting value) {
        return value.value() != null && Words.key(value.text()).equals(NOTHING);
    }

    static Setting only(Setting rule, List<String> keys) {
        List<Setting> entries = new ArrayList<>();
        for (String key : keys) {
            rule.get(key).ifPresent(entries::add);
        }
        return new Setting(rule.key(), rule.place(), rule.folder(), null, List.of(), entries);
    }
}
