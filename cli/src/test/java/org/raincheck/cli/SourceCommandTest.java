package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.equipment.fabric.ThinPlate;
import org.raincheck.equipment.source.Habits;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Spectrum;

class SourceCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(String more) {
        String line = "source --velocity 1000:70 --layer concrete:200 --size 5x4 --loss-factor 0.02 " + more;
        return Main.run(Terminal.of(out, err, false), line.strip().split(" "));
    }

    /** Villot and Jean, Eq. 3: 70 + 10 lg(0.02 × 2π × 1000 × 8800) - 26. */
    @ParameterizedTest
    @CsvSource({"table, (?s).*\\n *1000 +104\\.4 .*", "json, (?s).*\"installedPowerDbA\": ?104\\.4.*"})
    void printsThePower(String format, String pattern) {
        assertThat(run("--format " + format)).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).matches(pattern);
    }

    @Test
    void itsDataFileGivesTheSamePowerOnTheSamePlate(@TempDir Path folder) throws IOException {
        run("--format csv --pressure 1000:90 --absorption 20");
        Path file = Files.write(folder.resolve("drill.csv"), out.toByteArray());
        SourceData data = SourceData.read(
                SourceRule.expand(Setting.group("rule", "Test", Map.of("dataFile", file.toString()))), Habits.NONE);
        double mobility = ThinPlate.solid(2200, 3800, 0.2, 0.2, 0.005).mobility();

        assertThat(data.contacts()
                        .get(0)
                        .installedPower(Spectrum.ofRatios(unused -> mobility))
                        .stated()
                        .totalDbA())
                .isCloseTo(104.4, within(0.1));
        assertThat(data.lacksAirborne()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "--opening 2, needs --pressure",
        "--pressure 1000:90, needs --absorption",
        "--to-size 4x3, needs --to-layer"
    })
    void refusesHalfAQuestion(String options, String message) {
        assertThat(run(options)).isEqualTo(ExitCode.UNUSABLE_INPUT);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains(message);
        assertThat(out.size()).isZero();
    }
}
