package org.raincheck.spectrum;

/** Levels of power-like quantities. */
public final class Decibels {
    private Decibels() {}

    public static double ofRatio(double ratio) {
        return 10 * Math.log10(ratio);
    }

    public static double toRatio(double db) {
        return Math.pow(10, db / 10);
    }
}
