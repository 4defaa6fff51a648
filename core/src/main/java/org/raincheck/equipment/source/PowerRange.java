package org.raincheck.equipment.source;

/** The A-weighted power that a source may have, in whole dB re 1 pW. */
public record PowerRange(int quietestDbA, int likeliestDbA, int loudestDbA) {
    /** Rounded, and with the likeliest kept between the ends. */
    static PowerRange of(double quietestDbA, double likeliestDbA, double loudestDbA) {
        int loudest = (int) Math.round(Math.max(0, Math.min(Strength.MOST_TOTAL_DBA, loudestDbA)));
        int quietest = (int) Math.round(Math.max(0, Math.min(quietestDbA, loudest)));
        return new PowerRange(quietest, (int) Math.round(Math.max(quietest, Math.min(likeliestDbA, loudest))), loudest);
    }

    /** Each reading with its own change. */
    PowerRange plusDb(double quietestDb, double likeliestDb, double loudestDb) {
        return of(quietestDbA + quietestDb, likeliestDbA + likeliestDb, loudestDbA + loudestDb);
    }

    /** The range that holds both. */
    public PowerRange or(PowerRange other) {
        return of(Math.min(quietestDbA, other.quietestDbA), likeliestDbA, Math.max(loudestDbA, other.loudestDbA));
    }

    /** Such as {@code 35 to 95 dB(A)}. */
    public String text() {
        return quietestDbA + " to " + loudestDbA + " dB(A)";
    }
}
