package org.raincheck.weather;

/**
 * Drops of one size.
 *
 * @param perM2S how many reach a square metre in a second
 */
public record Drops(double diameterMm, double speedMS, double perM2S) {}
