package org.raincheck.criteria;

/** The quantities in which limits are stated. */
public enum Descriptor {
    /** The mean over time of all sources, in the room as it is. */
    EQUIVALENT("LAeq"),
    /** The maximum of the loudest event, for an absorption area of 10 m². */
    NORMALIZED_MAXIMUM("LAFmax,n"),
    /** For a reverberation time of 0.5 s: the mean of continuous plant, and the maximum of the loudest event. */
    STANDARDIZED("LnAT");

    private final String symbol;

    Descriptor(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
