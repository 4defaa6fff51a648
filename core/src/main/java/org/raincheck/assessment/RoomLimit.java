package org.raincheck.assessment;

import org.raincheck.criteria.Threshold;

/**
 * The limit that applies to one room's noise.
 *
 * @param source in words: its scheme, its descriptor, and whether it is unchecked or assumed
 * @param unchecked whether it has not been compared with its published source
 */
public record RoomLimit(Threshold threshold, String source, boolean unchecked) {}
