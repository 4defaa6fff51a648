package org.raincheck.criteria;

import org.jspecify.annotations.Nullable;

/**
 * The most noise of one kind that a room may have.
 *
 * @param intermittent for plant that runs now and then; most schemes make no difference
 * @param ambientDbA the scheme's background level, where the limit is set above that; else null
 * @param standInUse the use whose limit this is, where the scheme does not list the room's own; else null
 */
public record Limit(
        Threshold threshold,
        Threshold intermittent,
        SourceStatus status,
        @Nullable Double ambientDbA,
        @Nullable String standInUse) {
    /** A limit that the user gave. */
    public static Limit own(Threshold threshold) {
        return new Limit(threshold, threshold, SourceStatus.OWN, null, null);
    }

    public Threshold threshold(boolean continuous) {
        return continuous ? threshold : intermittent;
    }

    public boolean isUnchecked() {
        return status == SourceStatus.UNCHECKED;
    }

    /** With both thresholds moved. */
    public Limit plusDb(double db) {
        return db == 0
                ? this
                : new Limit(threshold.plusDb(db), intermittent.plusDb(db), status, ambientDbA, standInUse);
    }

    Limit borrowedFrom(String use) {
        return new Limit(threshold, intermittent, status, ambientDbA, use);
    }
}
