package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class AbsentBimServerCommandTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Terminal terminal = Terminal.of(output, output, false);

    @Test
    void isListed() {
        Main.run(terminal, "--help");

        assertThat(output.toString()).contains("bimserver");
    }

    @Test
    void saysHowToGetTheRealOne() {
        assertThat(Main.run(terminal, "bimserver", "check", "--project", "School"))
                .isEqualTo(ExitCode.UNUSABLE_INPUT);
        assertThat(output.toString()).contains("bimserver/target/lib/bimserver");
    }
}
