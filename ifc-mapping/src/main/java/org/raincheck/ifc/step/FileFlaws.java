package org.raincheck.ifc.step;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.raincheck.base.Diagnostic;

/** The flaws met in one file, gathered into one warning for each kind. Safe for several threads. */
final class FileFlaws {
    private static final int SHOWN = 5;
    private static final int KEPT = 1000;
    private static final String EXPORT_AGAIN =
            "Results that rest on these records may be wrong: export the model again.";

    enum Kind {
        UNREADABLE_TEXT("unreadable-text", "text that is no record was skipped", "at line "),
        UNREADABLE_RECORD("damaged-record", "records break off or are malformed, and were read in part", "#"),
        DEEP_NESTING(
                "nesting-limit", "lists nest more than " + SizeLimits.NESTING + " deep, and were not read", "in #"),
        ATTRIBUTE_COUNT("attribute-count", "records have more or fewer attributes than others of their class", "#"),
        DUPLICATE_NUMBER("duplicate-record-number", "records share a number, and only the first was read", "#"),
        MISSING_RECORD("dangling-reference", "records are referred to but missing", "#"),
        NOT_A_NUMBER("non-finite-number", "numbers are not finite, and count as unknown", "in #"),
        BROKEN_STRING("broken-string", "texts have malformed escapes, and were kept as written", "in #");

        private final String code;
        private final String finding;
        private final String prefix;

        Kind(String code, String finding, String prefix) {
            this.code = code;
            this.finding = finding;
            this.prefix = prefix;
        }
    }

    private final Map<Kind, TreeSet<Integer>> places = new EnumMap<>(Kind.class);
    private int highestMissingId;

    /** Keeps the lowest numbers, so that the order of finding them does not matter. */
    synchronized void add(Kind kind, int place) {
        TreeSet<Integer> known = places.computeIfAbsent(kind, unused -> new TreeSet<>());
        known.add(place);
        if (kind == Kind.MISSING_RECORD && place < SizeLimits.HIGHEST_ID) {
            highestMissingId = Math.max(highestMissingId, place);
        }
        if (known.size() > KEPT) {
            known.pollLast();
        }
    }

    synchronized int highestMissingId() {
        return highestMissingId;
    }

    synchronized List<Diagnostic> diagnostics(String fileName) {
        List<Diagnostic> found = new ArrayList<>();
        for (Map.Entry<Kind, TreeSet<Integer>> entry : places.entrySet()) {
            Kind kind = entry.getKey();
            List<String> shown = new ArrayList<>();
            for (int place : entry.getValue()) {
                if (shown.size() < SHOWN) {
                    shown.add(kind.prefix + place);
                }
            }
            int rest = entry.getValue().size() - shown.size();
            String more = rest == 0 ? "" : " and " + (rest + SHOWN == KEPT ? "at least " : "") + rest + " more";
            found.add(Diagnostic.warning(
                    kind.code,
                    null,
                    "In " + fileName + ", " + kind.finding + ": " + String.join(", ", shown) + more + ".",
                    kind == Kind.BROKEN_STRING ? "Retype these names if they matter." : EXPORT_AGAIN));
        }
        return found;
    }
}
