package org.raincheck.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A change to the settings file, as advice proposes it or the workbench makes it.
 *
 * @param section a list of rules such as {@code rooms}; empty for keys at the top level
 * @param match the rule to change or add; empty at the top level
 * @param values each key's new value: a text, a number, or a list or map of them; an empty text removes the key
 */
public record SettingsEdit(String section, String match, Map<String, Object> values) {
    private static final int GLOBAL_ID_LENGTH = 22;

    /** The settings as they would be read after this edit. */
    public Setting applyTo(Setting settings) {
        Setting changes = setting(section, values, settings);
        if (section.isEmpty()) {
            return settings.overriddenBy(changes);
        }
        List<Setting> rules = new ArrayList<>(settings.list(section));
        OptionalInt existing = ruleToChange(rules);
        if (existing.isPresent()) {
            rules.set(existing.getAsInt(), rules.get(existing.getAsInt()).overriddenBy(changes));
        } else if (onlyRemoves()) {
            return settings;
        } else {
            rules.add(setting(section, Map.of("match", match), settings).overriddenBy(changes));
        }
        Setting list = new Setting(section, settings.place(), settings.folder(), null, List.copyOf(rules), List.of());
        return settings.overriddenBy(new Setting("", "", settings.folder(), null, List.of(), List.of(list)));
    }

    /** The last rule with this match, unless a later rule might override the edit: then it needs a rule of its own. */
    public OptionalInt ruleToChange(List<Setting> rules) {
        for (int index = rules.size() - 1; index >= 0; index--) {
            Setting rule = rules.get(index);
            String other = rule.get("match").map(Setting::text).orElse("");
            if (other.equals(match)) {
                return OptionalInt.of(index);
            }
            boolean surelyAnother = looksLikeGlobalId(other) && looksLikeGlobalId(match);
            if (!onlyRemoves()
                    && !surelyAnother
                    && values.keySet().stream().anyMatch(key -> rule.get(key).isPresent())) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    public boolean onlyRemoves() {
        return values.values().stream().allMatch(""::equals);
    }

    private static boolean looksLikeGlobalId(String text) {
        return text.length() == GLOBAL_ID_LENGTH
                && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '$');
    }

    private static Setting setting(String key, Object value, Setting root) {
        List<Setting> items = new ArrayList<>();
        List<Setting> entries = new ArrayList<>();
        String text = null;
        if (value instanceof List<?> list) {
            list.forEach(item -> items.add(setting(key, item, root)));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((name, entry) -> entries.add(setting(String.valueOf(name), entry, root)));
        } else {
            text = value.toString();
        }
        return new Setting(key, "Edited settings", root.folder(), text, List.copyOf(items), List.copyOf(entries));
    }
}
