package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.noise.NoiseKind;

/**
 * A room's rain noise.
 *
 * @param allowedIntensityDbA the highest LIA over the whole wetted area that meets the limit
 * @param surfaces loudest first
 */
public record RainResult(Rating rating, @Nullable Double allowedIntensityDbA, List<RainSurface> surfaces)
        implements NoiseResult {
    @Override
    public NoiseKind kind() {
        return NoiseKind.RAIN;
    }

    @Override
    public String loudestCause() {
        return surfaces.isEmpty() ? "" : surfaces.get(0).assembly().name();
    }

    @Override
    public String descriptor() {
        return "";
    }
}
