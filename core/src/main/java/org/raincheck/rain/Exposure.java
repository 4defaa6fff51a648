package org.raincheck.rain;

/**
 * How a surface faces the weather.
 *
 * @param slopeDeg 0 for a flat roof and 90 for a wall
 * @param azimuthDeg where it looks, clockwise from north; only wind makes it matter
 */
public record Exposure(double slopeDeg, double azimuthDeg) {}
