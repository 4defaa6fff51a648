package org.raincheck.rain;

import java.util.Locale;

/** How a construction's vibration and radiation are calculated. */
public enum ResponseModel {
    /** Whichever of the others suits the construction. */
    AUTO,
    SEA,
    MODAL,
    LAYERED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
