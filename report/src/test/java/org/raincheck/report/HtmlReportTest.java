package org.raincheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.raincheck.report.Outputs.AWKWARD;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports as headless Chromium shows them. Report 0 has every verdict, 1 has no rooms, and 2 has 160. */
class HtmlReportTest {
    private static Map<String, Object> seen;

    @BeforeAll
    static void useTheReports(@TempDir Path folder) throws IOException {
        Samples many = new Samples("").wet("Hall", 70);
        for (int room = 1; room < 160; room++) {
            many.dry("Room " + room);
        }
        seen = Outputs.facts(
                "use_report.py",
                List.of(
                        Outputs.file(ReportFormat.HTML, Samples.everyVerdict(AWKWARD), folder.resolve("all")),
                        Outputs.file(ReportFormat.HTML, new Samples("").assessment(), folder.resolve("none")),
                        Outputs.file(ReportFormat.HTML, many.assessment(), folder.resolve("many"))));
        assumeTrue(seen.get("browser") != null, "No Chromium: ./verify installs it, or RAINCHECK_CHROMIUM names it");
    }

    @Test
    void needsNoNetworkAndRaisesNoError() {
        assertThat(list("problems")).isEmpty();
        for (int report = 0; report < 3; report++) {
            assertThat(list(report + ".slips")).isEmpty();
            assertThat(seen).containsEntry(report + ".overflows", false);
        }
    }

    @Test
    void namesStayText() {
        assertThat(list("0.rows")).first().isEqualTo("Hall" + AWKWARD);
        assertThat(seen).containsEntry("0.strayElements", 0.0);
        assertThat((String) seen.get("0.title")).contains("<img src=x>", "教室");
    }

    @Test
    void theSummarySaysWhatFailsWhatHelpsAndWhatIsUncertain() {
        assertThat(list("0.headline")).containsExactly("✕2 of 6 rooms are above the limit");
        assertThat(list("0.tally")).containsExactly("2", "1", "1", "1", "1");
        assertThat(list("0.attention")).hasSize(4).first().asString().contains("Hall", "66.0", "Add a ceiling", "52.5");
        assertThat(list("0.caveats")).contains("Unvalidated constructions", "Unchecked limits", "Missing information");
        assertThat(list("0.remedies")).containsExactly("What to do: Export it with a body.");
    }

    @Test
    void aModelWithoutRoomsDoesNotPass() {
        assertThat(list("1.headline")).containsExactly("?The model has no rooms, so nothing was assessed");
    }

    @Test
    void thePlanKeepsItsShapeAtMapCoordinatesAndNeedsNoColour() {
        assertThat(list("0.planProportions")).hasSize(5).containsOnly("1.60");
        assertThat(list("0.planLabels")).containsExactlyInAnyOrder("✕ 66.0", "! 58.0", "✓ 45.3", "✕ 62.0 E");
        assertThat(list("0.planFills")).contains("url(\"#hatch-FAIL\")", "url(\"#hatch-MARGINAL\")");
        assertThat(seen)
                .containsEntry("0.rooflights", 3.0)
                .containsEntry("0.sources", 1.0)
                .containsEntry("0.zoom", 2.0);
        assertThat((String) seen.get("0.chosenOnPlan")).endsWith(AWKWARD);
    }

    @Test
    void theScheduleSortsFiltersAndFinds() {
        assertThat(list("0.ascending")).containsExactly("45.3", "58.0", "66.0", "", "", "");
        assertThat(list("0.descending")).containsExactly("66.0", "58.0", "45.3", "", "", "");
        assertThat(list("0.filtered")).containsExactly("Hall" + AWKWARD, "Staff room" + AWKWARD);
        assertThat(list("0.found")).containsExactly("Library" + AWKWARD);
        assertThat(list("2.rows")).hasSize(150);
    }

    @Test
    void aRoomShowsItsSpectrumSharesOriginsAndBuildUpToScale() {
        assertThat(seen).containsEntry("0.bands", 20.0);
        assertThat(list("0.shares")).containsExactly("75%", "25%");
        assertThat((String) seen.get("0.sheet"))
                .contains("a name in the model", "the criteria", "thickness: the model's geometry", "Unvalidated");
        // The pane, then 100 mm of wool, 200 mm of air and 25 mm of board.
        List<Object> heights = list("0.layerHeightsPx");
        assertThat((Double) heights.get(2) / (Double) heights.get(1)).isCloseTo(2, within(0.01));
        assertThat((Double) heights.get(3) / (Double) heights.get(1)).isCloseTo(0.25, within(0.01));
    }

    @Test
    void printGivesEachRoomWithAResultItsOwnPage() {
        assertThat(seen).containsEntry("0.printedSheets", 5.0);
        assertThat((Double) seen.get("0.pages")).isBetween(7.0, 16.0);
    }

    private static List<Object> list(String name) {
        return List.copyOf((List<?>) seen.get(name));
    }
}
