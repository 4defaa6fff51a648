package org.raincheck.eclipse.words;

import java.util.Map;
import java.util.regex.Pattern;
import org.raincheck.report.words.KeyWords;

/** Rewords what was written for users of the settings file. */
public final class SettingWords {
    private static final Map<String, String> MENUS =
            Map.of("assemblies", "Roof", "materials", "Material", "rooms", "Room", "equipment", "Source");
    private static final Pattern SECTION = Pattern.compile("under (\\w+) in the settings");
    private static final Pattern CAMEL_CASE = Pattern.compile("\\b[a-z]+[A-Z][A-Za-z]*\\b");

    private SettingWords() {}

    /** Advice that was written for the settings file, as it is followed in the workbench. */
    public static String explained(String advice) {
        String byMenu = SECTION.matcher(advice)
                .replaceAll(found -> "with Edit > " + MENUS.getOrDefault(found.group(1), "Settings as Text, under $1"))
                .replace("mark the rule proposed: true", "state it as a proposal")
                .replaceAll("; raincheck init lists (them|the names)", "");
        return CAMEL_CASE
                .matcher(byMenu)
                .replaceAll(found ->
                        KeyWords.isListed(found.group()) ? "$0 (" + KeyWords.label(found.group()) + ")" : "$0");
    }
}
