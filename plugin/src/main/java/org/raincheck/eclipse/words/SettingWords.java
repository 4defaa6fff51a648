package org.raincheck.eclipse.words;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;
import org.raincheck.weather.Rainfall;

/** The keys of the settings in plain words, from {@code keys.csv}. */
public final class SettingWords {
    private static final Map<String, DataRow> KEYS = DataRow.ofResource(SettingWords.class, "keys.csv").stream()
            .collect(Collectors.toMap(row -> Words.key(row.text("key")), row -> row));
    private static final Map<String, String> MENUS =
            Map.of("assemblies", "Roof", "materials", "Material", "rooms", "Room", "equipment", "Source");
    private static final Pattern SECTION = Pattern.compile("under (\\w+) in the settings");
    private static final Pattern CAMEL_CASE = Pattern.compile("\\b[a-z]+[A-Z][A-Za-z]*\\b");

    private SettingWords() {}

    /** Such as {@code reverberation time}. A key that the table lacks is split into its words. */
    public static String label(String key) {
        DataRow row = KEYS.get(Words.key(key));
        return row != null
                ? row.text("label")
                : key.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst(" db a$", ", dB(A)")
                        .replaceFirst(" db$", ", dB");
    }

    /** With a space before it, unless it is empty or a degree sign. */
    static String unit(String key) {
        DataRow row = KEYS.get(Words.key(key));
        String unit = row == null ? "" : row.text("unit");
        return unit.isEmpty() || unit.equals("°") ? unit : " " + unit;
    }

    /** Such as {@code artificial heavy rain}, for the name that the settings give it. */
    public static String rain(String name) {
        return name.contains(":") ? Rainfall.parse(name).description() : name.replace('-', ' ') + " rain";
    }

    /** Advice that was written for the settings file, as it is followed in the workbench. */
    public static String explained(String advice) {
        String byMenu = SECTION.matcher(advice)
                .replaceAll(found -> "with Edit > " + MENUS.getOrDefault(found.group(1), "Settings as Text, under $1"))
                .replace("mark the rule proposed: true", "state it as a proposal")
                .replaceAll("; raincheck init lists (them|the names)", "");
        return CAMEL_CASE
                .matcher(byMenu)
                .replaceAll(found ->
                        KEYS.containsKey(Words.key(found.group())) ? "$0 (" + label(found.group()) + ")" : "$0");
    }
}
