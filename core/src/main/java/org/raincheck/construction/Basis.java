package org.raincheck.construction;

import java.util.Locale;

/** What a level rests on, firmest first. */
public enum Basis {
    /** Laboratory data. */
    MEASURED,
    /** Known layers. */
    MODELLED,
    /** Guessed layers. */
    ASSUMED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Basis weaker(Basis other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
