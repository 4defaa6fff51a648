package org.raincheck.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Brief by default. {@code -Draincheck.fuzz.minutes=15} goes on for longer, from {@code -Draincheck.fuzz.seed}. */
class FuzzTest {
    private static final int LEAST_TRIALS = 400;

    @Test
    void noChangedModelCrashesHangsOrPassesInSilence(@TempDir Path folder) {
        Instant end = Instant.now().plusSeconds(60L * Integer.getInteger("raincheck.fuzz.minutes", 0));
        long first = Long.getLong("raincheck.fuzz.seed", 0);
        Fuzzer fuzzer = new Fuzzer(folder);

        for (long seed = first; seed < first + LEAST_TRIALS || Instant.now().isBefore(end); seed++) {
            fuzzer.trial(seed);
        }

        System.out.println("Fuzzed from seed " + first + ": " + fuzzer.outcomes);
        assertThat(fuzzer.outcomes).containsKeys(Fuzzer.Outcome.ASSESSED, Fuzzer.Outcome.QUIETER_WITH_DIAGNOSTIC);
    }
}
