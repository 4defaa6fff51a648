package org.raincheck.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the model says that one element is made of, outside first, and what had to be guessed.
 *
 * @param open null if every layer is known, and for a wall or floor that only equipment shakes
 */
record ElementReading(
        List<ReadLayer> layers,
        List<GuessNote> notes,
        @Nullable OpenElement open) {
    boolean isKnown() {
        return open == null && notes.stream().allMatch(GuessNote::minor);
    }
}
