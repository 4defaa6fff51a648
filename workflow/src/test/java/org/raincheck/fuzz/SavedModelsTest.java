package org.raincheck.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.step.Savings;
import org.raincheck.report.ReportFormat;
import org.raincheck.settings.Setting;
import org.raincheck.text.TextFiles;
import org.raincheck.workflow.Project;

class SavedModelsTest {
    @TempDir
    Path folder;

    @Test
    void theSchoolGivesTheSameResultsHoweverItIsSaved() throws IOException {
        String school = TextFiles.read(Checkout.school());
        String expected = resultsOf(
                school.replace("'Classroom", "'\\X2\\00DC\\X0\\bung Classroom").getBytes(StandardCharsets.UTF_8));

        assertThat(expected).contains("Übung");
        for (Map.Entry<String, byte[]> way :
                Savings.of(school.replace("'Classroom", "'Übung Classroom")).entrySet()) {
            assertThat(resultsOf(way.getValue())).as(way.getKey()).isEqualTo(expected);
        }
    }

    private String resultsOf(byte[] model) throws IOException {
        Path file = Files.write(folder.resolve("school.ifc"), model);
        Project project = Project.open(List.of(file), Project.DEFAULT_ENGINE, Progress.NONE);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ReportFormat.JSON.write(project.assess(Setting.EMPTY, Progress.NONE), json);
        return json.toString(StandardCharsets.UTF_8);
    }
}
