package org.raincheck.eclipse.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.raincheck.settings.Setting;

/**
 * One settings key in a dialog. Left empty, the key is not set.
 *
 * @param hint what holds while it is empty
 * @param options a label for each value on offer
 * @param rivals the keys that cannot stand beside this one, and so are emptied when it is filled
 */
record Field(String key, String label, String hint, Kind kind, Map<String, String> options, List<String> rivals) {
    enum Kind {
        TEXT,
        /** A text, or the name of a file. */
        FILE,
        CHOICE,
        /** One of the options, or a text. */
        OPEN_CHOICE
    }

    static Field text(String key, String label, String hint) {
        return new Field(key, label, hint, Kind.TEXT, Map.of(), List.of());
    }

    static Field file(String key, String label, String hint) {
        return new Field(key, label, hint, Kind.FILE, Map.of(), List.of());
    }

    static Field choice(String key, String label, String hint, Map<String, String> options) {
        return new Field(key, label, hint, Kind.CHOICE, options, List.of());
    }

    static Field openChoice(String key, String label, String hint, Map<String, String> options) {
        return new Field(key, label, hint, Kind.OPEN_CHOICE, options, List.of());
    }

    Field excluding(String... keys) {
        return new Field(key, label, hint, kind, options, List.of(keys));
    }

    /** A value as one line that would be read alike. */
    static String line(Setting setting) {
        if (setting.value() != null) {
            return setting.text();
        }
        return setting.items().isEmpty()
                ? setting.entries().stream()
                        .map(entry -> entry.key() + ":" + line(entry))
                        .collect(Collectors.joining("; "))
                : setting.items().stream().map(Field::line).collect(Collectors.joining(" / "));
    }
}
