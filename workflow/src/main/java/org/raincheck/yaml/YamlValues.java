package org.raincheck.yaml;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.raincheck.base.Numbers;

/** Writes values on one line of YAML, so that any text reads back as it was. */
public final class YamlValues {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)[A-Za-z0-9][A-Za-z0-9.-]*");

    private YamlValues() {}

    /** A text, a number, or a list or map of them. */
    public static String of(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(YamlValues::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> of(entry.getKey()) + ": " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        String text = value instanceof Double number ? Numbers.brief(number, 9) : value.toString();
        return PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    /** Always in quotes, and a list only if there are several. */
    public static String match(List<String> matches) {
        String quoted = matches.stream().map(YamlValues::quoted).collect(Collectors.joining(", "));
        return matches.size() == 1 ? quoted : "[" + quoted + "]";
    }

    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '"' || character == '\\') {
                quoted.append('\\').append(character);
            } else if (isUnprintable(character) || character == '\u00a0') {
                quoted.append("\\u")
                        .append(Integer.toHexString(0x10000 + character).substring(1));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('"').toString();
    }

    /** Text that cannot break out of a comment. */
    public static String comment(String text) {
        StringBuilder line = new StringBuilder("# ");
        text.chars().forEach(character -> line.append(isUnprintable((char) character) ? ' ' : (char) character));
        return line.toString();
    }

    private static boolean isUnprintable(char character) {
        return Character.isISOControl(character)
                || character == '\u2028'
                || character == '\u2029'
                || character == '\uFEFF'
                || character >= '\uFFFE';
    }
}
