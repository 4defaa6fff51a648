package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.noise.NoiseKind;

/**
 * A room's rain noise.
 *
 * @param allowedIntensityDbA the highest LIA over the whole wetted area that meets the limit
 * @param surfaces loudest first
 * @param hours null without a climate, a level or a limit
 */
public record RainResult(
        Rating rating,
        @Nullable Double allowedIntensityDbA,
        List<RainSurface> surfaces,
        @Nullable HoursAboveLimit hours)
        implements NoiseResult {
    public RainResult(Rating rating, @Nullable Double allowedIntensityDbA, List<RainSurface> surfaces) {
        this(rating, allowedIntensityDbA, surfaces, null);
    }

    public RainResult with(HoursAboveLimit found) {
        return new RainResult(rating, allowedIntensityDbA, surfaces, found);
    }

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
