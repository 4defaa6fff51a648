package org.raincheck.eclipse.edit;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

/**
 * A group of keys at the top level of the settings.
 *
 * @param loneKey the one that a lone value in place of the group stands for
 */
record GroupScope(String group, String loneKey) implements Form.Scope {
    @Override
    public String label() {
        return "The whole building";
    }

    /** A list is read as one line, which the settings take as well. */
    @Override
    public Optional<Setting> read(Setting settings, String key) {
        return settings.get(group)
                .flatMap(found -> found.value() == null
                        ? found.get(key)
                        : Optional.of(found).filter(unused -> key.equals(loneKey)))
                .map(value -> value.asList().stream().map(Field::line).collect(Collectors.joining("; ")))
                .flatMap(line -> Setting.group(group, "", Map.of(key, line)).get(key));
    }

    @Override
    public SettingsText write(SettingsText settings, Map<String, Object> values) {
        Optional<Setting> present = settings.settings().get(group);
        Map<String, Object> all = new TreeMap<>(values);
        present.filter(found -> found.value() != null).ifPresent(lone -> all.putIfAbsent(loneKey, lone.text()));
        boolean isGroup = present.filter(found -> found.value() == null).isPresent();
        all.values().removeIf(""::equals);
        SettingsText edited = isGroup
                ? settings.withInGroup(group, values)
                : settings.with(new SettingsEdit("", "", Map.of(group, all.isEmpty() ? "" : all)));
        // A group that is left without any value would be refused as incomplete.
        return edited.settings().list(group).stream()
                        .flatMap(found -> found.entries().stream())
                        .allMatch(Setting::isBlank)
                ? edited.with(new SettingsEdit("", "", Map.of(group, "")))
                : edited;
    }
}
