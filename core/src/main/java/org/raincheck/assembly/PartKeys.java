package org.raincheck.assembly;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.raincheck.base.Memo;
import org.raincheck.text.Words;

/** The keys of a rule that each settle one open part of an element, such as {@code part Insulation}. */
public final class PartKeys {
    private static final String PREFIX = "part ";
    private static final Memo<String, String> BY_SUBJECT = new Memo<>(1024);

    private PartKeys() {}

    /** The part that a key names; empty for any other key. */
    public static Optional<String> partOf(String key) {
        return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
                ? Optional.of(key.substring(PREFIX.length()).strip())
                : Optional.empty();
    }

    /** Only letters and digits count in a key, and parts of one name are numbered from the outside. */
    static Map<OpenPart, String> of(List<ReadLayer> layers) {
        Map<OpenPart, String> keys = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (OpenPart part : ReadLayer.parts(layers)) {
            String plain = BY_SUBJECT.get(part.subject(), PartKeys::unnumbered);
            String key = plain;
            for (int number = 2; !taken.add(Words.key(key)); number++) {
                key = plain + " " + number;
            }
            keys.put(part, key);
        }
        return keys;
    }

    private static String unnumbered(String subject) {
        String words = subject.replaceFirst("^(the|an) ", "")
                .replaceAll("[^\\p{L}\\p{Nd}]+", " ")
                .strip();
        return PREFIX + (words.isEmpty() ? "rest" : words);
    }
}
