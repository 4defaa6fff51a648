package org.raincheck.rain.room;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The values of an edit to an {@code assemblies} rule. */
public final class ReplacingEdit {
    private static final List<String> BUILD_UP_KEYS =
            List.of("construction", "layers", "name", "laboratory", "laboratoryRain", "laboratorySlope");

    private ReplacingEdit() {}

    /** A build-up takes the place of whichever the rule has stated so far, so the keys of that one are emptied. */
    public static Map<String, Object> values(Map<String, String> stated) {
        Map<String, Object> values = new TreeMap<>(stated);
        if (stated.containsKey("construction") || stated.containsKey("layers")) {
            BUILD_UP_KEYS.forEach(key -> values.putIfAbsent(key, ""));
        }
        return values;
    }
}
