package org.raincheck.building;

/** A position in the model's own coordinates, with z upward. */
public record Point(double xM, double yM, double zM) {}
