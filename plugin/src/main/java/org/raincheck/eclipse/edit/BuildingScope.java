package org.raincheck.eclipse.edit;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.raincheck.rain.RainOptions;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

/** The top level of the settings, where {@code rain} is either a name or a group of keys. */
final class BuildingScope implements Form.Scope {
    private static final String RAIN = "rain";

    @Override
    public String label() {
        return "The whole building";
    }

    @Override
    public Optional<Setting> read(Setting settings, String key) {
        if (!RainOptions.KEYS.contains(key)) {
            return settings.get(key);
        }
        return settings.get(RAIN)
                .flatMap(rain ->
                        rain.value() == null ? rain.get(key) : Optional.of(rain).filter(name -> key.equals("type")));
    }

    @Override
    public SettingsText write(SettingsText settings, Map<String, Object> values) {
        Map<String, Object> top = new TreeMap<>();
        Map<String, Object> rain = new TreeMap<>();
        values.forEach((key, value) -> (RainOptions.KEYS.contains(key) ? rain : top).put(key, value));
        Optional<Setting> present = settings.settings().get(RAIN);
        if (present.filter(group -> group.value() == null).isPresent()) {
            return settings.withInGroup(RAIN, rain).with(new SettingsEdit("", "", top));
        }
        if (!rain.isEmpty()) {
            present.ifPresent(name -> rain.putIfAbsent("type", name.text()));
            rain.values().removeIf(""::equals);
            top.put(RAIN, Set.of("type").containsAll(rain.keySet()) ? rain.getOrDefault("type", "") : rain);
        }
        return settings.with(new SettingsEdit("", "", top));
    }
}
