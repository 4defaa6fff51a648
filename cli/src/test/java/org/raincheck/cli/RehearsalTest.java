package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script hides what the rehearsal prints, so one that went wrong would only make every start slower. */
class RehearsalTest {
    @Test
    void loadsEveryClassOfOurOwnInAJar(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("some.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of(
                    "org/raincheck/cli/Main.class",
                    "org/raincheck/cli/package-info.class",
                    "org/raincheck/uses.csv",
                    "org/other/Absent.class")) {
                out.putNextEntry(new JarEntry(name));
            }
        }

        assertThat(Rehearsal.loadOwnClasses(jar)).isOne();
    }

    @Test
    void reachesFoundRoomsAndQuestions() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Path school = Path.of(System.getProperty("raincheck.root"), "examples", "school.ifc");

        assertThat(Rehearsal.run(school, Terminal.of(printed, printed, false))).doesNotContain(ExitCode.UNUSABLE_INPUT);
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("made of?", "[rooms-found]");
    }
}
