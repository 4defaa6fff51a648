package org.raincheck.eclipse.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.building.Identity;
import org.raincheck.eclipse.buildup.RoofScope;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;
import org.raincheck.yaml.SettingsText;

/**
 * The rule that has these texts as its {@code match}, in a list such as {@code rooms}.
 *
 * @param onlyKeys empty where the rule may have any key
 */
record RuleScope(String label, String section, List<String> matches, List<String> onlyKeys, boolean proposal)
        implements Form.Scope {
    RuleScope(String label, String section, List<String> matches) {
        this(label, section, matches, List.of(), false);
    }

    /** One thing by its GlobalId, and all that share its type or its name. Several things have one rule between them. */
    static List<Form.Scope> of(String section, List<Identity> things, String noun) {
        if (things.size() > 1) {
            List<String> matches = things.stream()
                    .map(thing -> thing.globalId().isBlank() ? thing.label() : thing.globalId())
                    .distinct()
                    .sorted()
                    .toList();
            return List.of(new RuleScope("These " + Words.count(things.size(), noun), section, matches));
        }
        Identity identity = things.get(0);
        List<Form.Scope> scopes = new ArrayList<>();
        if (!identity.globalId().isBlank()) {
            scopes.add(new RuleScope("This " + noun, section, List.of(identity.globalId())));
        }
        Stream.of(identity.longName(), identity.typeName(), identity.name())
                .filter(name -> !name.isBlank())
                .distinct()
                .forEach(name ->
                        scopes.add(new RuleScope("All " + noun + "s called “" + name + "”", section, List.of(name))));
        return scopes;
    }

    static Form.Scope of(RoofScope roofs) {
        return new RuleScope(
                roofs.label(),
                RoofScope.SECTION,
                roofs.matches(),
                roofs.onlyCeiling() ? List.of("ceiling", "absorber") : List.of(),
                false);
    }

    @Override
    public boolean takes(String key) {
        return onlyKeys.isEmpty() || onlyKeys.contains(key);
    }

    @Override
    public Optional<Form.Scope> proposed() {
        return Optional.of(new RuleScope(label, section, matches, onlyKeys, true));
    }

    @Override
    public Optional<Setting> read(Setting settings, String key) {
        return settings.list(section).stream()
                .filter(rule -> SettingsEdit.isProposal(rule) == proposal
                        && Match.texts(rule).equals(matches))
                .flatMap(rule -> rule.get(key).stream())
                .reduce((earlier, later) -> later);
    }

    @Override
    public SettingsText write(SettingsText settings, Map<String, Object> values) {
        SettingsEdit edit = new SettingsEdit(section, matches, values);
        if (!proposal) {
            return settings.with(edit);
        }
        SettingsText edited = settings.with(edit.asProposal());
        // A proposal whose values were all emptied would still mark every result as proposed.
        List<Setting> rules = edited.settings().list(section);
        int index = edit.asProposal().ruleToChange(rules).orElseThrow();
        boolean empty = rules.get(index).without("match").without(SettingsEdit.PROPOSED).entries().stream()
                .allMatch(Setting::isBlank);
        return empty ? edited.withoutRule(section, index) : edited;
    }
}
