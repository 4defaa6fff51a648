package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Such as the jars that another release left in lib. */
class BrokenAddOnTest {
    @Test
    void isNotReportedAsAFailingRoom(@TempDir Path addOn) throws IOException {
        Path services = Files.createDirectories(addOn.resolve("META-INF/services"));
        Files.writeString(services.resolve(Subcommand.class.getName()), "org.example.Gone");
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader withAddOn =
                new URLClassLoader(new URL[] {addOn.toUri().toURL()}, usual)) {
            thread.setContextClassLoader(withAddOn);

            Run run = Run.of("bimserver", "check");

            assertThat(run.exitCode()).isEqualTo(ExitCode.UNUSABLE_INPUT);
            assertThat(run.err()).contains("org.example.Gone");
        } finally {
            thread.setContextClassLoader(usual);
        }
    }
}
