package org.raincheck.plate;

/** Passes from one rule to another by degrees, so that a small change in an input makes no step in a level. */
public final class Ramp {
    private Ramp() {}

    /** 0 up to one positive value and 1 from another, rising with the logarithm in between. */
    public static double rising(double value, double from, double to) {
        return value <= from ? 0 : value >= to ? 1 : Math.log(value / from) / Math.log(to / from);
    }

    /** From one positive value to another by equal ratios, as the share goes from 0 to 1. */
    public static double blend(double one, double other, double share) {
        return share == 0 ? one : share == 1 ? other : one * Math.pow(other / one, share);
    }
}
