package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.workflow.Project;

class ListenCommandTest {
    private static final double TOLERANCE_DB = 1.5;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Steel, 0.7, artificial-heavy",
        "Glass, 6, natural:40",
        "Concrete, 200, artificial-heavy",
        "Steel, 0.7, natural:0.5"
    })
    void everyFileHasThePredictedThirdOctavesOnOneScale(String material, double thicknessMm, String rain) {
        Path model = roomUnder(material, thicknessMm);
        Run run = Run.of("listen", model, "--rain", rain, "--out", folder);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("This is an impression");

        Assessment checked = Project.open(List.of(model), Project.DEFAULT_ENGINE, Progress.NONE)
                .assess(Setting.group("", "Test", Map.of("rain", rain)), Progress.NONE);
        RoomResult room = checked.rooms().get(0);
        Rating rating = room.rain().rating();
        assertHeard(run, "now", rating.spectrum());
        assertHeard(run, "limit", rating.spectrum().plusDb(rating.marginDb()));
        if (rating.needsAdvice()) {
            assertHeard(run, "remedy", checked.advice(room).get(0).spectrum());
        } else {
            assertThat(run.out()).doesNotContain("remedy");
        }
    }

    @Test
    void anOpenRoofIsHeardAtBothEndsOfItsRange() {
        assertThat(Run.of("listen", roomUnder("Default Roof", 400), "--out", folder)
                        .out())
                .containsSubsequence("Likeliest reading", "-quietest.wav", "-loudest.wav", "-limit.wav", "bad to good")
                .doesNotContain("remedy");
    }

    @Test
    void aRoomThatIsNotThereWritesNothing() {
        Run run = Run.of("listen", roomUnder("Steel", 0.7), "--room", "Gym*", "--out", folder.resolve("sounds"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("\"Gym*\" fits no room");
        assertThat(folder.resolve("sounds")).doesNotExist();
    }

    private static void assertHeard(Run run, String clip, Spectrum predicted) {
        double fullScaleDb = Double.parseDouble(found("Full\\sscale\\sis\\s(\\S+)", run));
        String file = found("(?m)dB\\(A\\) +(.*-" + clip + "\\.wav)$", run);
        double[] measuredDb = Stream.of(Programs.runPython("tools/report/third_octaves.py", List.of(file))
                        .strip()
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(measuredDb[0]).as("peak").isLessThan(-12);
        assertThat(measuredDb[1]).as("start").isLessThan(measuredDb[0] - 20);
        for (int band = 0; band < Bands.COUNT; band++) {
            assertThat(measuredDb[band + 2] + fullScaleDb)
                    .as("%s at %d Hz", clip, Bands.nominalHz(band))
                    .isCloseTo(predicted.db(band), within(TOLERANCE_DB));
        }
    }

    private static String found(String pattern, Run run) {
        return Pattern.compile(pattern)
                .matcher(run.out())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private Path roomUnder(String material, double thicknessMm) {
        Path model = folder.resolve("box.ifc");
        BoxRoom.under(layer(material, thicknessMm)).model().write(model);
        return model;
    }
}
