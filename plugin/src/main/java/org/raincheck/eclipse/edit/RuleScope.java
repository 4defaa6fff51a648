package org.raincheck.eclipse.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.building.Identity;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

/**
 * The rule that has this {@code match} in a list such as {@code rooms}.
 *
 * @param onlyKeys empty where the rule may have any key
 */
record RuleScope(String label, String section, String match, List<String> onlyKeys) implements Form.Scope {
    RuleScope(String label, String section, String match) {
        this(label, section, match, List.of());
    }
    /** One element by its GlobalId, and all that share its type or its name. */
    static List<Form.Scope> of(String section, Identity identity, String thisOne, String plural) {
        List<Form.Scope> scopes = new ArrayList<>();
        if (!identity.globalId().isBlank()) {
            scopes.add(new RuleScope(thisOne, section, identity.globalId()));
        }
        Stream.of(identity.longName(), identity.typeName(), identity.name())
                .filter(name -> !name.isBlank())
                .distinct()
                .forEach(name -> scopes.add(new RuleScope("All " + plural + " called “" + name + "”", section, name)));
        return scopes;
    }

    @Override
    public boolean takes(String key) {
        return onlyKeys.isEmpty() || onlyKeys.contains(key);
    }

    @Override
    public Optional<Setting> read(Setting settings, String key) {
        return settings.list(section).stream()
                .filter(rule ->
                        !SettingsEdit.isProposal(rule) && Match.texts(rule).equals(List.of(match)))
                .flatMap(rule -> rule.get(key).stream())
                .reduce((earlier, later) -> later);
    }

    @Override
    public SettingsText write(SettingsText settings, Map<String, Object> values) {
        return settings.with(new SettingsEdit(section, match, values));
    }
}
