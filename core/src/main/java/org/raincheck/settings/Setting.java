package org.raincheck.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.text.Words;

/**
 * A value, a list or a group of keys, from the settings file, the command line or {@code Raincheck_Input}. It knows
 * where it was written, so every refusal can name the place. Keys ignore letter case, spaces and hyphens.
 *
 * @param key the name that it stands under
 * @param place such as {@code school.yaml, line 12}
 * @param folder what the files that it names are relative to
 */
public record Setting(
        String key, String place, Path folder, @Nullable String value, List<Setting> items, List<Setting> entries) {
    public static final Setting EMPTY = group("settings", "Settings", Map.of());

    /** A flat group, such as command-line options or a property set. */
    public static Setting group(String key, String place, Map<String, String> values) {
        List<Setting> entries = new ArrayList<>();
        values.forEach((name, text) -> entries.add(new Setting(name, place, Path.of(""), text, List.of(), List.of())));
        return new Setting(key, place, Path.of(""), null, List.of(), List.copyOf(entries));
    }

    /** The entry of this name, unless it is absent or left blank. */
    public Optional<Setting> get(String name) {
        for (Setting entry : entries) {
            if (Words.sameKey(entry.key, name) && !entry.isBlank()) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    public Setting require(String name) {
        return get(name).orElseThrow(() -> error("needs " + name + "."));
    }

    /** The items of the list of this name; a lone value or group counts as one item. */
    public List<Setting> list(String name) {
        return get(name).map(Setting::asList).orElse(List.of());
    }

    public List<Setting> asList() {
        return items.isEmpty() && !isBlank() ? List.of(this) : items;
    }

    /** Refuses anything but a group with these keys, so that a misspelt key is never silently ignored. */
    public Setting allowOnly(Collection<String> names) {
        if (!isBlank() && entries.isEmpty()) {
            throw error("takes the keys " + String.join(", ", names) + ".");
        }
        for (Setting entry : entries) {
            if (!names.contains(entry.key) && names.stream().noneMatch(name -> Words.sameKey(name, entry.key))) {
                throw new InputException(
                        entry.place + ": unknown key \"" + entry.key + "\". " + Words.suggest(entry.key, names));
            }
        }
        return this;
    }

    /** This group with the other's entries in place of its own. */
    public Setting overriddenBy(Setting other) {
        Map<String, Setting> merged = new LinkedHashMap<>();
        entries.forEach(entry -> merged.put(Words.key(entry.key), entry));
        other.entries.forEach(entry -> merged.put(Words.key(entry.key), entry));
        return new Setting(key, place, folder, null, List.of(), List.copyOf(merged.values()));
    }

    /** This group without one of its keys. */
    public Setting without(String name) {
        return new Setting(
                key,
                place,
                folder,
                value,
                items,
                entries.stream()
                        .filter(entry -> !Words.sameKey(entry.key, name))
                        .toList());
    }

    /** Its value as an edit takes it: a text, or a list or a map of such. */
    public Object plain() {
        if (!items.isEmpty()) {
            return items.stream().map(Setting::plain).toList();
        }
        Map<String, Object> group = new LinkedHashMap<>();
        entries.stream().filter(entry -> !entry.isBlank()).forEach(entry -> group.put(entry.key, entry.plain()));
        return value == null ? group : value;
    }

    public boolean isBlank() {
        return (value == null || value.isBlank()) && items.isEmpty() && entries.isEmpty();
    }

    public String text() {
        if (value == null) {
            throw error("must be a single value.");
        }
        return value.strip();
    }

    public double number(double lowest, double highest) {
        double number = Numbers.parse(text()).orElse(Double.NaN);
        if (!(number >= lowest && number <= highest)) {
            throw error("must be a number from " + Numbers.brief(lowest, 12) + " to " + Numbers.brief(highest, 12)
                    + ", not \"" + text() + "\".");
        }
        return number;
    }

    public boolean flag() {
        return switch (Words.key(text())) {
            case "true", "yes", "on", "t" -> true;
            case "false", "no", "off", "f" -> false;
            default -> throw error("must be true or false, not \"" + text() + "\".");
        };
    }

    /** The option whose name this value is. */
    public <T> T choice(Collection<T> options, Function<T, String> nameOf) {
        String wanted = Words.key(text());
        return options.stream()
                .filter(option -> Words.key(nameOf.apply(option)).equals(wanted))
                .findFirst()
                .orElseThrow(() -> error("\"" + text() + "\" is unknown. "
                        + Words.suggest(text(), options.stream().map(nameOf).toList())));
    }

    /** The value as a parser reads it; the parser's refusal gains this place. */
    public <T> T parsed(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
    }

    /** The file that the value names, with either kind of slash. */
    public Path file() {
        NamedFiles.requireAllowed(this);
        try {
            return folder.resolve(text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error("is no file name: " + e.getReason() + ".");
        }
    }

    /** A refusal that reads "place: key problem". */
    public InputException error(String problem) {
        return new InputException(place + ": " + key + " " + problem);
    }
}
