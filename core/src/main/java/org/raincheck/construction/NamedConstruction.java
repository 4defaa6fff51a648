package org.raincheck.construction;

/** A catalogue entry, which settings assign by its id. */
public record NamedConstruction(String id, String name, Construction construction) {}
