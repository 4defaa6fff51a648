package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.construction.Basis;
import org.raincheck.fixtures.Checkout;
import org.raincheck.text.TextFiles;
import org.raincheck.yaml.SettingsFile;

/** Files that users keep must open whole in every later release. */
class StoredFilesTest {
    private static final Path STORED = Checkout.file("workflow/src/test/resources/stored");

    @Test
    void everyRuleOfVersion1SettingsTakesEffect() {
        Assessment school = Checks.open(Checkout.school())
                .assess(SettingsFile.read(STORED.resolve("settings-version-1.yaml")), Progress.NONE);
        assertThat(school.diagnostics()).extracting(Diagnostic::code).doesNotContain("match-unused", "rain-differs");
        assertThat(List.of(school.scheme().title(), school.rain())).containsExactly("Client brief", "natural:25");
        assertThat(room(school, "1.09").rain().rating().limitDbA()).isEqualTo(48);
        assertThat(room(school, "1.03").rain().rating().limitDbA()).isEqualTo(47);
        assertThat(room(school, "1.03").acoustics().reverberationTimeS().value())
                .isEqualTo(1.1);
        assertThat(room(school, "1.01").rain().surfaces().get(0).assembly().basis())
                .isEqualTo(Basis.MEASURED);
        assertThat(room(school, "1.01")
                        .equipment()
                        .sources()
                        .get(0)
                        .source()
                        .identity()
                        .label())
                .contains("Breaker");
    }

    @Test
    void aModelWithVersion1SetsKeepsItsInputsAndHasItsResultsReplaced(@TempDir Path folder) {
        Project project = Checks.open(STORED.resolve("annotated-version-1.ifc"));
        Assessment assessment = Checks.assess(project, "criteria: nc-30");
        assertThat(assessment.rooms().get(0).acoustics().use().value()).isEqualTo("library");
        assertThat(assessment.rooms().get(0).acoustics().reverberationTimeS().value())
                .isEqualTo(0.7);
        project.writeIfc(assessment, folder.resolve("again.ifc"));
        assertThat(TextFiles.read(folder.resolve("again.ifc")))
                .containsOnlyOnce("'Raincheck_RainNoise'")
                .contains("NC 30")
                .doesNotContain("BB93");
    }

    private static RoomResult room(Assessment assessment, String number) {
        return assessment.rooms().stream()
                .filter(room -> room.room().identity().name().equals(number))
                .findFirst()
                .orElseThrow();
    }
}
