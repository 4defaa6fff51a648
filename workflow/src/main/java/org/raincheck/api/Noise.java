package org.raincheck.api;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Rating;

/** One kind of noise in one room. A value that does not exist is empty. */
public final class Noise {
    private final Rating rating;

    Noise(Rating rating) {
        this.rating = rating;
    }

    public Verdict verdict() {
        return Verdict.of(rating.verdict());
    }

    public OptionalDouble levelDbA() {
        return optional(rating.levelDbA());
    }

    /** The quietest plausible reading of what the model leaves open; {@link #levelDbA} is the likeliest. */
    public OptionalDouble quietestDbA() {
        return optional(rating.quietestDbA());
    }

    public OptionalDouble loudestDbA() {
        return optional(rating.loudestDbA());
    }

    public OptionalDouble limitDbA() {
        return optional(rating.limitDbA());
    }

    /** How much higher the true level may be. */
    public OptionalDouble uncertaintyDb() {
        return optional(rating.uncertaintyDb());
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
