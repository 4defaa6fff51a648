package org.raincheck.base;

/** A value with its origin, so that a report can say why it was used. */
public record Sourced<T>(T value, Origin origin) {}
