package org.raincheck.building;

/** A level of the building. */
public record Storey(String name, double elevationM) {}
