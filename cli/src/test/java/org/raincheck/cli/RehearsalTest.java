package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The start script hides what the rehearsal prints, so one that went wrong would only make every start slower. */
class RehearsalTest {
    @Test
    void reachesFoundRoomsAndQuestions() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Path school = Path.of(System.getProperty("raincheck.root"), "examples", "school.ifc");

        assertThat(Rehearsal.run(school, Terminal.of(printed, printed, false))).doesNotContain(ExitCode.UNUSABLE_INPUT);
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("made of?", "[rooms-found]");
    }
}
