package org.raincheck.report.words;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;
import org.raincheck.weather.Rainfall;

/** The keys of the settings in plain words, from {@code keys.csv}. */
public final class KeyWords {
    private static final Map<String, DataRow> KEYS = DataRow.ofResource(KeyWords.class, "keys.csv").stream()
            .collect(Collectors.toMap(row -> Words.key(row.text("key")), row -> row));

    private KeyWords() {}

    public static boolean isListed(String key) {
        return KEYS.containsKey(Words.key(key));
    }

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
}
