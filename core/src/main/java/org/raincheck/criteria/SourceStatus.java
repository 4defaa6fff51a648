package org.raincheck.criteria;

import java.util.Arrays;
import org.raincheck.text.DataRow;

/** How far a value of a scheme has been compared with its published source. */
public enum SourceStatus {
    CHECKED("checked"),
    SECOND_HAND("at second hand"),
    UNCHECKED("unchecked"),
    /** The user gave it, so there is nothing to compare it with. */
    OWN("your own");

    private final String phrase;

    SourceStatus(String phrase) {
        this.phrase = phrase;
    }

    public String phrase() {
        return phrase;
    }

    static SourceStatus of(DataRow row) {
        return Arrays.stream(values())
                .filter(status -> status.phrase.equals(row.text("status")))
                .findFirst()
                .orElseThrow(() -> row.error("unknown status."));
    }
}
