package org.raincheck.weather;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.text.Words;

/** Reads the names of rains. */
final class RainNames {
    /** ISO 10140-5, Table H.1; moderate rain as Yu and Hopkins take it; Guigou-Carter et al., Table 1. */
    static final Map<String, Rainfall> ARTIFICIAL = new LinkedHashMap<>();

    static {
        ARTIFICIAL.put("artificial-heavy", new Rainfall.Artificial(40, 5, 7));
        ARTIFICIAL.put("artificial-intense", new Rainfall.Artificial(15, 2, 4));
        ARTIFICIAL.put("artificial-moderate", new Rainfall.Artificial(4, 1, 2));
        ARTIFICIAL.put("artificial-heavy-2", new Rainfall.Artificial(25, 3.5, 7.5));
        ARTIFICIAL.put("artificial-intense-2", new Rainfall.Artificial(15, 1.5, 5));
    }

    private RainNames() {}

    static Rainfall parse(String text) {
        int colon = text.indexOf(':');
        String kind = Words.key(colon < 0 ? text : text.substring(0, colon));
        String values = text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
        if (colon >= 0 && kind.equals("natural")) {
            return new Rainfall.Natural(rate(values));
        }
        if (colon >= 0 && kind.equals("artificial")) {
            return artificial(values);
        }
        for (Map.Entry<String, Rainfall> named : ARTIFICIAL.entrySet()) {
            String key = Words.key(named.getKey());
            if (colon < 0 && (key.equals(kind) || key.equals("artificial" + kind))) {
                return named.getValue();
            }
        }
        return switch (colon < 0 ? kind : "") {
            case "naturalheavy" -> new Rainfall.Natural(40);
            case "naturalintense" -> new Rainfall.Natural(15);
            case "naturalmoderate" -> new Rainfall.Natural(4);
            default ->
                throw new InputException("The rain \"" + text + "\" is unknown. Use "
                        + String.join(", ", ARTIFICIAL.keySet())
                        + ", natural:MM_PER_H or artificial:RATE,DIAMETER,SPEED.");
        };
    }

    private static Rainfall artificial(String values) {
        String[] parts = values.split(values.contains(";") ? ";" : ",", -1);
        if (parts.length != 3) {
            throw new InputException("Artificial rain needs a rate in mm/h, a drop diameter in mm and a speed in m/s"
                    + " or a fall height, such as artificial:40,5,7 or artificial:40,5,3.5m, not \"" + values + "\".");
        }
        double diameter = number(parts[1].replace("mm", ""), "drop diameter", 0.1, 8, "mm");
        String last = parts[2].strip().replace("m/s", "");
        double speed = last.endsWith("m")
                ? FallSpeed.fromHeightMS(diameter, number(last.replace("m", ""), "fall height", 0.05, 1000, "m"))
                : number(last, "drop speed", 0.1, 20, "m/s");
        return new Rainfall.Artificial(rate(parts[0]), diameter, speed);
    }

    private static double rate(String text) {
        return number(text.replace("mm/h", ""), "rain rate", 0.01, 1000, "mm/h");
    }

    private static double number(String text, String what, double lowest, double highest, String unit) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        if (!(value >= lowest && value <= highest)) {
            throw new InputException("A " + what + " must be from " + Numbers.brief(lowest, 2) + " to "
                    + Numbers.brief(highest, 2) + " " + unit + ", not \"" + text.strip() + "\".");
        }
        return value;
    }
}
