package org.raincheck.assessment;

import org.raincheck.noise.NoiseKind;

/** What was found for one kind of noise in one room. */
public sealed interface NoiseResult permits RainResult, EquipmentResult {
    NoiseKind kind();

    Rating rating();

    /** The name of what makes most of it; empty if nothing does. */
    String loudestCause();

    /** The quantity of its level and limit, such as {@code LAFmax,n}; empty where that needs no saying. */
    String descriptor();
}
