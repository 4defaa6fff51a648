package org.raincheck.workflow;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Programs;
import org.raincheck.report.ReportFormat;

/** Has a script of tools/report use reports in Chromium. */
final class Browser {
    private Browser() {}

    /** What the script prints, by name. */
    static Map<String, String> use(String script, Path folder, List<Assessment> assessments) {
        List<String> reports = new ArrayList<>();
        for (Assessment assessment : assessments) {
            Path report = folder.resolve(reports.size() + ".html");
            Outputs.write(assessment, ReportFormat.HTML, report, Progress.NONE);
            reports.add(report.toString());
        }
        String printed = Programs.runPython("tools/report/" + script, reports);
        assumeFalse(printed.isEmpty(), "No Chromium: ./verify installs it, or RAINCHECK_CHROMIUM names it");
        return printed.lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(fact -> fact[0], fact -> fact[1]));
    }
}
