package org.raincheck.construction;

/** The ribs of a trapezoidal, corrugated or standing-seam sheet. */
public record Profile(double depthM, double pitchM) {}
