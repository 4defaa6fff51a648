package org.raincheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.report.Outputs.AWKWARD;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;

/** JSON, CSV and XLSX, as Python's libraries read them. */
class SchedulesTest {
    @TempDir
    Path folder;

    @Test
    void jsonFollowsItsSchemaAndSaysNullForWhatDoesNotExist() throws IOException {
        Map<String, Object> json = Outputs.readBack(ReportFormat.JSON, Samples.everyVerdict(AWKWARD), folder);

        assertThat(json)
                .containsEntry("schemaErrors", List.of())
                .containsEntry("summary.counts.FAIL", 2.0)
                .containsEntry("rooms.0.name", "Hall" + AWKWARD)
                .containsEntry("rooms.0.rain.levelDbA", 66.0)
                .containsEntry("rooms.0.rain.marginDb", -6.0)
                .containsEntry("rooms.0.rain.roofPlanAreaM2", 40.0)
                .containsEntry("rooms.0.rain.glazedPlanAreaM2", 2.0)
                .containsEntry("rooms.0.rain.surfaces.0.sharePercent", 75.0)
                .containsEntry("rooms.0.rain.surfaces.1.levelDbA", 60.0)
                .containsEntry("rooms.0.rain.surfaces.1.assemblyId", "A1")
                .containsEntry("rooms.0.advice.0.levelDbA", 52.5)
                .containsEntry("rooms.0.walls.0.areaM2", 24.0)
                .doesNotContainKey("rooms.0.walls.1.areaM2")
                .containsEntry("rooms.2.rain.levelDbA", 45.3)
                .containsEntry("rooms.2.advice", List.of())
                .containsEntry("rooms.3.rain.levelDbA", null)
                .containsEntry("rooms.3.rain.roofPlanAreaM2", null)
                .containsEntry("rooms.4.rain.roofPlanAreaM2", 0.0)
                .containsEntry("rooms.5.equipment.sources.0.globalId", Samples.PUMP_ID)
                .containsEntry("assemblies.0.areaM2", 114.0)
                .containsEntry("assemblies.0.validated", false)
                .containsEntry("assemblies.0.layers.0.depthMm", 35.0)
                .containsEntry("diagnostics.0.severity", "gap");
        assertThat(json.get("rooms.0.rain.spectrumDb"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .hasSize(21)
                .first()
                .isNull();
    }

    @Test
    void csvKeepsNamesAsText() throws IOException {
        Assessment assessment = new Samples("")
                .wet("a", "Hall" + AWKWARD, 66.04)
                .wet("b", "=1+1", 50)
                .wet("c", " @SUM(A1)", 50)
                .wet("d", "-1.05", 50)
                .shapeless("Studio")
                .assessment();

        assertThat(Outputs.readBack(ReportFormat.CSV, assessment, folder))
                .containsEntry("rows.0.name", "Hall" + AWKWARD)
                .containsEntry("rows.0.rainMarginDb", "-6.0")
                .containsEntry("rows.0.rainValidated", "no")
                .containsEntry("rows.1.name", "'=1+1")
                .containsEntry("rows.2.name", "' @SUM(A1)")
                .containsEntry("rows.3.name", "-1.05")
                .containsEntry("rows.4.verdict", "NOT_ASSESSED")
                .containsEntry("rows.4.rainLevelDbA", "");
    }

    @Test
    void csvHoldsNoFormulaForASpreadsheetThatSplitsElsewhere() throws IOException {
        Samples samples = new Samples("").wet("plain", "Hall; east", 50);
        for (String text : List.of("A;=1+1;", "A\t=1+1\t", "A\n@SUM(1);", "A; +1+1", "A;\"=1+1\";", ";-1+1")) {
            samples.wet(text, text, 50);
        }
        Map<String, Object> csv = Outputs.readBack(ReportFormat.CSV, samples.assessment(), folder);

        assertThat(csv).containsEntry("rows.0.name", "Hall; east").containsEntry("rows.1.name", "A;'=1+1;");
        assertThat(Outputs.bytes(ReportFormat.CSV, samples.assessment()))
                .asString(UTF_8)
                .contains("\n\"Hall; east\",");
        for (String separator : List.of("semicolons", "tabs")) {
            assertThat(csv.get("cellsBetween." + separator))
                    .asInstanceOf(InstanceOfAssertFactories.list(String.class))
                    .hasSizeGreaterThan(8)
                    .noneMatch(cell -> cell.strip().matches("(?s)[=+@-].*"));
        }
    }

    @Test
    void csvHasAByteOrderMarkOnlyWhereASpreadsheetNeedsOne() throws IOException {
        ByteArrayOutputStream piped = new ByteArrayOutputStream();
        ReportFormat.CSV.write(Samples.everyVerdict("ü"), piped);

        assertThat(piped.toString(UTF_8)).startsWith("name,");
        assertThat(Outputs.bytes(ReportFormat.CSV, Samples.everyVerdict("ü")))
                .asString(UTF_8)
                .startsWith("\uFEFFname,");
        assertThat(Outputs.bytes(ReportFormat.CSV, Samples.everyVerdict("")))
                .asString(UTF_8)
                .startsWith("name,");
    }

    @Test
    void theWorkbookHasNumbersUnitsFiltersAndColours() throws IOException {
        assertThat(Outputs.readBack(ReportFormat.XLSX, Samples.everyVerdict(AWKWARD), folder))
                .containsEntry("Rooms.frozen", "C2")
                .hasEntrySatisfying(
                        "Rooms.filter", range -> assertThat((String) range).matches("A1:[A-Z]+7"))
                .containsEntry("Rooms.0.Room", "Hall" + AWKWARD)
                .containsEntry("Rooms.0.Verdict", "Fail")
                .containsEntry("Rooms.0.Verdict.fill", "F6C9C4")
                .containsEntry("Rooms.2.Rain level [dB(A)]", 45.3)
                .containsEntry("Rooms.2.Rain level [dB(A)].format", "0.0")
                .containsEntry("Rooms.3.Rain level [dB(A)]", null)
                .containsEntry("Advice.0.New level [dB(A)]", 52.5)
                .containsEntry("Surfaces.1.Share [%]", 25.0)
                .containsEntry("Assemblies.0.Family validated", "no")
                .containsEntry("Layers.0.Thickness [mm]", 0.7)
                .containsEntry("Sources.0.Allowed power re 1 pW [dB(A)]", 68.0)
                .containsEntry("Sources by room.0.Level in the room [dB(A)]", 62.0)
                .containsEntry("Diagnostics.0.Remedy", "Export it with a body.")
                .containsEntry("Assumptions.4.Topic", "Wind");
    }

    @Test
    void theWorkbookKeepsNamesAsText() throws IOException {
        Assessment assessment = new Samples("")
                .wet("a", "=1+1", 50)
                .wet("b", "007", 50)
                .wet("c", "Bell\u0007 and half a pair \uD800", 50)
                .wet("d", "x".repeat(40_000), 50)
                .wet("e", "_x0041_", 50)
                .assessment();

        assertThat(Outputs.readBack(ReportFormat.XLSX, assessment, folder))
                .containsEntry("formulas", 0.0)
                .containsEntry("Rooms.0.Room", "=1+1")
                .containsEntry("Rooms.1.Room", "007")
                .hasEntrySatisfying(
                        "Rooms.2.Room", name -> assertThat((String) name).startsWith("Bell and half"))
                .hasEntrySatisfying(
                        "Rooms.3.Room", name -> assertThat((String) name).hasSize(32_767))
                .containsEntry("Rooms.4.Room", "_x0041_");
    }
}
