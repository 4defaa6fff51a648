package org.raincheck.ifc.structure;

/** How inexactly walls and slabs may be drawn, and how finely they are looked at. */
final class Tolerances {
    /** Elements this far apart still meet: models leave room for finishes, and are not drawn exactly. */
    static final double SLACK_M = 0.3;

    /** A point this far from a face is clear of its plaster or flooring, and so in what lies beside it. */
    static final double FINISH_M = 0.1;

    /** No cut leaves a band of wall lower than this: it is a wall's overlap with a floor, not a plate. */
    static final double LOWEST_PIECE_M = 0.6;

    /** Bounds the work on an element whose size is absurd, as in a file with the wrong unit. */
    static final int MOST_SAMPLES = 200;

    private Tolerances() {}

    /** How many points stand for a line: about one for each metre, which misses no room. */
    static int samplesAlong(double lengthM) {
        return (int) Math.max(1, Math.min(MOST_SAMPLES, Math.round(lengthM)));
    }
}
