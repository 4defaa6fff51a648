package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.ConstructionSettings;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;

/** The settings' {@code materials} list, which says what the model's material names stand for. */
final class MaterialRules {
    static final String SETTINGS_KEY = "materials";
    private static final List<String> KEYS = List.of("match", "material", "thickness", "density", "layers");

    private final List<Match> matches = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Set<Match> used = ConcurrentHashMap.newKeySet();
    private final Map<String, Rule> byName = new ConcurrentHashMap<>();

    /** What is stated for a name; 0, null or empty where nothing is. */
    record Rule(@Nullable Material material, double thicknessM, double densityKgM3, List<Layer> layers) {
        static final Rule NONE = new Rule(null, 0, 0, List.of());

        private Rule then(Rule later) {
            boolean renamed = later.material != null || !later.layers.isEmpty();
            return new Rule(
                    renamed ? later.material : material,
                    later.thicknessM > 0 ? later.thicknessM : thicknessM,
                    later.densityKgM3 > 0 ? later.densityKgM3 : densityKgM3,
                    renamed ? later.layers : layers);
        }
    }

    MaterialRules(Setting settings, Catalogue catalogue) {
        for (Setting rule : settings.list(SETTINGS_KEY)) {
            matches.add(Match.of(rule.allowOnly(KEYS)));
            Optional<Setting> layers = rule.get("layers");
            for (String key : List.of("material", "thickness", "density")) {
                if (layers.isPresent() && rule.get(key).isPresent()) {
                    throw layers.get().error("and " + key + " exclude each other.");
                }
            }
            rules.add(new Rule(
                    rule.get("material")
                            .map(id -> id.parsed(catalogue::material))
                            .orElse(null),
                    rule.get("thickness")
                            .map(mm -> mm.number(0.01, 3000) / 1000)
                            .orElse(0.0),
                    rule.get("density")
                            .map(density -> density.number(1, 20_000))
                            .orElse(0.0),
                    layers.map(list -> ConstructionSettings.layers(list, catalogue))
                            .orElse(List.of())));
        }
    }

    /** Every rule that picks the name, the later over the earlier. */
    Rule of(String name) {
        return byName.computeIfAbsent(name, unused -> {
            Rule merged = Rule.NONE;
            for (int index = 0; index < rules.size(); index++) {
                if (matches.get(index).picks(name)) {
                    used.add(matches.get(index));
                    merged = merged.then(rules.get(index));
                }
            }
            return merged;
        });
    }

    List<Diagnostic> unused() {
        List<Diagnostic> found = new ArrayList<>();
        for (Match match : matches) {
            if (!used.contains(match)) {
                found.add(match.unmatched("material that noise reaches"));
            }
        }
        return found;
    }
}
