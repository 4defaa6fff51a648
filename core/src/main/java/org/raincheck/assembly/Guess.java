package org.raincheck.assembly;

/**
 * A roof type or a material name with our reading of it, as {@code raincheck init} lists it.
 *
 * @param match picks it in a rule
 * @param key the rule's key for the value: {@code layers} or {@code material}
 * @param value our reading, as the rule would state it; empty where we have none
 * @param reason what is doubtful about it, in whole sentences; else empty
 * @param areaM2 the plan area over rooms in which it occurs
 */
public record Guess(String match, String key, String value, boolean doubtful, String reason, double areaM2) {}
