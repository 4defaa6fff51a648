package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A room's rain noise.
 *
 * @param allowedIntensityDbA the highest LIA over the whole wetted area that meets the limit
 * @param surfaces loudest first
 */
public record RainResult(Rating rating, @Nullable Double allowedIntensityDbA, List<RainSurface> surfaces) {}
