package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.example.TwoNoises;
import org.raincheck.text.DataRow;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Words;

/**
 * The table, the JSON, the CSV, the report and the property sets say the same of a room. The workbench's tests hold it
 * to the same settings.
 */
class OneAnswerTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TwoNoises.class)
    void everyOutputGivesTheSameVerdictNoiseAndAdvice(TwoNoises room) throws IOException {
        Path model = folder.resolve("box.ifc");
        Path settings = room.write(model);
        Run run = Run.of(
                "check", model, "--settings", settings, "--out", folder, "--write-ifc", folder.resolve("out.ifc"));
        String label = Verdict.valueOf(room.verdict()).label();

        assertThat(run.out().lines().filter(line -> line.startsWith(room.verdict()) && line.contains("1 Classroom")))
                .singleElement()
                .asString()
                .contains(room.cause());
        assertThat(run.out()).contains("What would help", "DIN 4109-1 for equipment");

        String json = Files.readString(folder.resolve("results.json")).replaceAll("\\s+", " ");
        assertThat(json)
                .contains(
                        "\"verdictWithoutProposals\": \"" + room.verdict() + "\", \"decidingNoise\": \""
                                + room.decidingNoise() + "\"",
                        "\"noise\": \"rain\", \"description\"",
                        "\"equipment\": { \"id\": \"din-4109\"");

        List<DataRow> csv = DataRow.ofText(TextFiles.read(folder.resolve("schedule.csv")), "schedule.csv", "globalId");
        assertThat(csv)
                .extracting(row -> row.text("verdict"), row -> row.text("decidingNoise"))
                .containsExactly(tuple(room.verdict(), room.decidingNoise()));

        String ifc = Files.readString(folder.resolve("out.ifc"));
        String title = Words.capitalised(room.decidingNoise());
        assertThat(propertySet(ifc, "Raincheck_" + title + "Noise"))
                .contains("'DecidesVerdict',$,IFCBOOLEAN(.T.)", "'Verdict',$,IFCLABEL('" + room.verdict());
        assertThat(ifc).containsOnlyOnce("'DecidesVerdict',$,IFCBOOLEAN(.T.)");
        assertThat(propertySet(ifc, "Raincheck_EquipmentNoise")).contains("'Criteria',$,IFCLABEL('din-4109')");
        assertThat(propertySet(ifc, "Raincheck_RainNoise")).contains("'Criteria',$,IFCLABEL('bb93-new')");

        String seen = Programs.runPython(
                "tools/report/use_report.py",
                List.of(folder.resolve("report.html").toString()));
        assumeFalse(seen.contains("browser=null"), "No Chromium: ./verify installs it");
        assertThat(seen.lines().filter(line -> line.startsWith("0.sheet=")))
                .singleElement()
                .asString()
                .containsPattern("^0.sheet=\"1 Classroom[^ ]*" + label + "(?:(?! noise).)*" + title + " noise")
                .contains("What would help");
    }

    /** The records of its properties. */
    private static String propertySet(String ifc, String name) {
        Matcher set = Pattern.compile("'" + name + "',[^(]*\\(([^)]*)\\)").matcher(ifc);
        assertThat(set.find()).as(name).isTrue();
        List<String> ids = List.of(set.group(1).split(","));
        return ifc.lines()
                .filter(line -> ids.contains(line.split("=", 2)[0].strip()))
                .collect(Collectors.joining("\n"));
    }
}
