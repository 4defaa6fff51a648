package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.report.ReportFormat;
import org.raincheck.report.scene.Orbit;
import org.raincheck.report.scene.Picture;
import org.raincheck.report.scene.Scene;

/** The school's 3D view, as headless Chromium shows it. */
class SceneInReportTest {
    private static Scene scene;
    private static Map<String, String> seen;

    @BeforeAll
    static void useTheView(@TempDir Path folder) throws IOException {
        Assessment school = Checks.assess(Checks.open(Checkout.school()), "");
        scene = Scene.of(school);
        Path report = folder.resolve("report.html");
        try (OutputStream out = Files.newOutputStream(report)) {
            ReportFormat.HTML.writeFull(school, out);
        }
        seen = Programs.runPython("tools/report/use_scene.py", List.of(report.toString()))
                .lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(fact -> fact[0], fact -> fact[1]));
        assumeFalse(seen.get("browser").equals("None"), "No Chromium: ./verify installs it");
        assertThat(seen).containsEntry("problems", "[]");
    }

    @Test
    void aClickOnTheLoudRoofSelectsItsRoomEverywhere() {
        assertThat(seen.get("callouts")).startsWith("['Single-skin metal roof: ");
        assertThat(seen.get("tip")).contains("Single-skin metal roof", "1.01 Classroom", "Fail");
        assertThat(seen).containsEntry("picked", "1.01 Classroom");
        assertThat(seen.get("markedOnPlan")).matches("1.01 Classroom: Fail, [\\d.]+ dB\\(A\\)");
    }

    @Test
    void withTheStoreysAboveHiddenARoomBelowCanBePicked() {
        assertThat(seen)
                .containsEntry("loudRoofWhenHidden", "None")
                .containsEntry("outlinesWhenHidden", "0")
                .containsEntry("pickedBelow", "0.09 Sports hall");
    }

    @Test
    void aRoomChosenInTheScheduleIsOutlinedAndItsStoreyShown() {
        assertThat(seen).containsEntry("outlineFollows", "True").containsEntry("storeysShown", "All storeys");
    }

    @Test
    void theBrowserDrawsWhatTheWorkbenchDraws() {
        assertThat(shareUnlike("home", orbit -> orbit)).isLessThan(0.01);
        assertThat(shareUnlike(
                        "moved",
                        orbit -> orbit.turned(150, 30)
                                .fitted(scene)
                                .zoomed(1.25, orbit.widthPx() / 2.0, orbit.heightPx() / 2.0)))
                .isLessThan(0.01);
        assertThat(shareUnlike("moved", orbit -> orbit)).isGreaterThan(0.1);
        assertThat(seen).containsEntry("homeAgain", seen.get("home")).containsEntry("sheetsAfterDrag", "0");
    }

    /** The report has its corners to the millimetre, which may move a line by a pixel. */
    private static double shareUnlike(String name, UnaryOperator<Orbit> move) {
        int[] numbers =
                Stream.of(seen.get(name).split(" ")).mapToInt(Integer::parseInt).toArray();
        Picture picture = new Picture(numbers[0], numbers[1], 2);
        int[] pixels =
                picture.draw(scene, Scene.Cut.WHOLE, move.apply(Orbit.home(scene, numbers[0], numbers[1])), 0xFFFFFF);
        int next = 3;
        double unlike = 0;
        for (int y = 0; y < picture.height(); y += numbers[2]) {
            for (int x = 0; x < picture.width(); x += numbers[2]) {
                int greens = (pixels[y * picture.width() + x] >> 8 & 0xFF) - (numbers[next++] >> 8 & 0xFF);
                unlike += Math.abs(greens) > 4 ? 1 : 0;
            }
        }
        return unlike / (next - 3);
    }
}
