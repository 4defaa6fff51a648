package org.raincheck.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.raincheck.assembly.AssemblyRule;
import org.raincheck.assembly.LayerWords;
import org.raincheck.assembly.PartKeys;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.ConstructionSettings;
import org.raincheck.construction.Fixings;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.ventilation.DuctRules;

/** Puts what a rule proposes into plain words. The rule has been read already, so its values are sound. */
record ProposalWording(Catalogue catalogue, boolean ofDucts) {
    private static final List<String> UNSAID =
            List.of("match", "proposed", "name", "laboratoryrain", "laboratoryslope");

    String change(Setting rule) {
        List<String> phrases = rule.entries().stream()
                .filter(entry -> !entry.isBlank() && !UNSAID.contains(Words.key(entry.key())))
                .sorted(Comparator.comparing((Setting entry) ->
                                !List.of("construction", "layers").contains(Words.key(entry.key())))
                        .thenComparing(Setting::key))
                .map(entry -> phrase(entry, rule))
                .toList();
        return phrases.isEmpty() ? "no change" : String.join("; ", phrases);
    }

    private String phrase(Setting entry, Setting rule) {
        String key = Words.key(entry.key());
        Optional<String> part = PartKeys.partOf(entry.key()).map(name -> "\"" + name + "\"");
        if (entry.value() != null && Words.key(entry.text()).equals(AssemblyRule.NOTHING)) {
            return "no " + part.orElse(entry.key());
        }
        if (part.isPresent()) {
            return "make " + part.get() + " " + layers(entry);
        }
        return switch (key) {
            case "construction", "layers" ->
                "build as "
                        + rule.get("name")
                                .map(name -> Words.lowered(name.text()))
                                .orElseGet(() -> layers(entry));
            case "laboratory" ->
                "use the tested product"
                        + (entry.value() == null
                                ? ""
                                : " (" + entry.text()
                                        + (Numbers.parse(entry.text()).isPresent()
                                                ? " dB(A) in its rain noise test)"
                                                : ")"));
            case "ceiling" ->
                ofDucts
                        ? "hide the ducts behind this ceiling: " + entry.text()
                        : "add a ceiling (" + layers(entry) + ") in place of any that is drawn";
            case "absorber" -> "lay " + layers(entry) + " in the void";
            case "damping" -> "bond " + layers(entry) + " under the outer skin";
            case "above", "below" -> "add " + layers(entry) + " " + key;
            case "fixings" ->
                "fix what lies below "
                        + Words.lowered(entry.choice(List.of(Fixings.Reading.values()), Fixings.Reading::id)
                                .description());
            case "reverberationtimes" -> "add absorption for a reverberation time of " + entry.text() + " s";
            case "mountfrequencyhz" -> "put on mounts with a natural frequency of " + entry.text() + " Hz";
            case "adjustdb" -> "choose a model whose level differs by " + entry.text() + " dB";
            case "airbornepowerdba" -> "choose a model of " + entry.text() + " dB(A) airborne";
            case "receptionplatepowerdba" -> "choose a model of " + entry.text() + " dB(A) structure-borne";
            case "adjustairbornedb" -> "choose a model whose airborne power differs by " + entry.text() + " dB";
            case "adjuststructurebornedb" ->
                "choose a model whose structure-borne power differs by " + entry.text() + " dB";
            case "addedsilencerdb" ->
                "add a silencer with an insertion loss of " + DuctRules.addedSilencerInWords(rule);
            case "ductpowerdba" -> "choose a model of " + entry.text() + " dB(A) into each duct";
            case "soundpowerdba" -> "choose a model of " + entry.text() + " dB(A)";
            case "add" -> "add the source \"" + entry.text() + "\"";
            default ->
                entry.value() == null
                        ? "set other values of " + entry.key()
                        : "set " + entry.key() + " to " + entry.text();
        };
    }

    private String layers(Setting entry) {
        Optional<NamedConstruction> named =
                entry.value() == null ? Optional.empty() : catalogue.findConstruction(entry.text());
        return Words.lowered(named.map(NamedConstruction::name)
                .orElseGet(() -> LayerWords.of(ConstructionSettings.layers(entry, catalogue))));
    }
}
