package org.raincheck.workflow;

import java.util.List;
import java.util.Map;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;

/** Single choices, from flags or the Java API, that win over the settings file. */
public final class Overrides {
    private Overrides() {}

    /**
     * The settings with one value replaced.
     *
     * @param path a top-level key, or a key within a group such as {@code rain.drop}
     * @param place what messages call the choice
     */
    public static Setting with(Setting settings, String path, String value, String place) {
        // The rain's type is one of its options, and choosing it must keep the others.
        String[] keys = (Words.key(path).equals("rain") ? "rain.type" : path).split("\\.", 2);
        if (keys.length == 1) {
            return settings.overriddenBy(Setting.group("settings", place, Map.of(path, value)));
        }
        Setting group = settings.get(keys[0]).map(Overrides::asGroup).orElse(Setting.group(keys[0], place, Map.of()));
        Setting changed = group.overriddenBy(Setting.group(keys[0], place, Map.of(keys[1], value)));
        return settings.overriddenBy(
                new Setting("settings", place, settings.folder(), null, List.of(), List.of(changed)));
    }

    private static Setting asGroup(Setting setting) {
        String mainKey = Words.key(setting.key()).equals("rain") ? "type" : "base";
        return setting.value() == null
                ? setting
                : Setting.group(setting.key(), setting.place(), Map.of(mainKey, setting.text()));
    }
}
