package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.report.diff.SavedResults;

/** The files that whole models give, as other programs read them. */
class RealOutputsTest {
    @TempDir
    Path folder;

    @Test
    void theSchool() {
        checkOutputsOf(Checkout.school());
    }

    @Test
    void anOfficeFromRevit() {
        checkOutputsOf(Checkout.shared("models/digitalhub.ifc"));
    }

    private void checkOutputsOf(Path model) {
        assertThat(Run.of("check", model.toString(), "--out", folder.toString()).exitCode())
                .isNotEqualTo(ExitCode.UNUSABLE_INPUT);
        SavedResults results = SavedResults.read(folder);
        long failing = results.rooms().stream()
                .filter(room -> room.verdict() == Verdict.FAIL)
                .count();
        long questions = read("read_output.py", "results.json").stream()
                .filter(line -> line.matches("questions\\.\\d+\\.id=.*"))
                .count();
        String lastRoom = "Rooms." + (results.rooms().size() - 1) + ".GlobalId=";

        assertThat(read("read_output.py", "results.json")).contains("schemaErrors=[]");
        assertThat(read("read_output.py", "issues.bcf")).contains("topics=" + (1 + failing + questions));
        assertThat(read("read_output.py", "schedule.xlsx")).anyMatch(line -> line.startsWith(lastRoom));
        assertThat(Run.of("diff", folder.toString(), folder.toString()).exitCode())
                .isZero();
        List<String> seen = read("use_report.py", "report.html");
        assumeFalse(seen.contains("browser=null"), "No Chromium: ./verify installs it");
        assertThat(seen).contains("problems=[]", "0.slips=[]", "0.overflows=false", "0.zoom=2.0");
    }

    private List<String> read(String script, String file) {
        return Programs.runPython(
                        "tools/report/" + script, List.of(folder.resolve(file).toString()))
                .lines()
                .toList();
    }
}
