package org.raincheck.criteria;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.use.RoomUses;

/**
 * A scheme of rain-noise limits.
 *
 * @param rain the rain that its limits are set for; null if it names none
 * @param reverberation whose reverberation times a room has, failing better knowledge
 * @param limits each use's limit; empty for a use that has none
 */
public record RainCriteria(
        String id, String title, @Nullable String rain, Bb93 reverberation, Function<String, Optional<Limit>> limits) {
    public static final String DEFAULT_ID = "bb93-new";

    public Optional<Limit> limit(String use) {
        return limits.apply(use);
    }

    /** What an occupied room gets when the scheme does not list its use. */
    static Optional<Limit> classroomLimit(Function<String, Optional<Limit>> limits, String use) {
        return limits.apply(RoomUses.CLASSROOM)
                .map(limit -> limit.noting("assumed, as the scheme does not list the use " + use));
    }
}
