package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;

/** Reports on a phone and on paper, in headless Chromium. */
class StatementTest {
    private static final String SCHOOL = "0.";
    private static final String QUIET = "1.";
    private static final String OTHER_RAIN = "2.";
    private static final String OPEN = "3.";
    private static final String PROPOSED = "4.";

    private static Map<String, String> seen;

    @BeforeAll
    static void printTheReports(@TempDir Path folder) {
        Path concrete = folder.resolve("concrete.ifc");
        Path open = folder.resolve("open.ifc");
        BoxRoom.under(layer("Concrete", 200)).model().write(concrete);
        BoxRoom.under(layer("Default Roof", 400)).model().write(open);
        seen = Browser.use(
                "use_print.py",
                folder,
                List.of(
                        Checks.assess(
                                Checks.open(Checkout.school()),
                                "project: {name: 'Oak \"Lane\"</style>', client: Council, number: 0042, author: Studio, revision: P02}"),
                        Checks.assess(Checks.open(concrete), ""),
                        Checks.assess(Checks.open(concrete), "rain: natural:5"),
                        Checks.assess(Checks.open(open), ""),
                        Checks.assess(
                                Checks.open(open), "assemblies: [{match: '*', laboratory: 37.2, proposed: true}]")));
    }

    @Test
    void namesTheProjectAndTheModelThatWasChecked() throws IOException, NoSuchAlgorithmException {
        String checksum = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Checkout.school())));
        assertThat(seen.get(SCHOOL + "statement"))
                .containsSubsequence(
                        "Oak \"Lane\"</style>",
                        "Council",
                        "0042",
                        "Studio",
                        "P02",
                        "BB93",
                        "Raincheck 0.",
                        "school.ifc",
                        checksum)
                .containsSubsequence(
                        "Conclusion",
                        "Reservations",
                        "Unchecked limits",
                        "Not covered",
                        "Results",
                        "Specification",
                        "Method",
                        "References",
                        "Signature")
                .doesNotContain("undefined", "NaN", "null", "false");
    }

    @Test
    void claimsComplianceOnlyWhereItIsShown() {
        assertThat(seen.get(QUIET + "claims")).startsWith("The criteria are predicted to be met");
        assertThat(seen.get(SCHOOL + "claims")).startsWith("The criteria are not met");
        assertThat(seen.get(OTHER_RAIN + "claims")).startsWith("Compliance is not shown");
        assertThat(seen.get(OPEN + "claims")).startsWith("Compliance is not shown");
        assertThat(seen.get(OPEN + "statement")).contains("What is the roof", "Guessed inputs", "Service equipment");
    }

    @Test
    void aPassWithProposalsStandsAfterTheVerdictAsDrawn() {
        assertThat(seen.get(PROPOSED + "claims"))
                .containsSubsequence("As drawn, compliance is not shown", "With 1 proposal", "to be met");
        assertThat(seen.get(PROPOSED + "statement")).contains("Proposed, and not in the model", "(not assessed)");
    }

    @Test
    void aTestedRoofSaysWhyItIsLouderThanItsTest() {
        assertThat(seen.get(PROPOSED + "room"))
                .containsSubsequence("Its test gave 37.2 dB(A) at a slope of 30°", "strike this slope of 0° harder")
                .doesNotContain("unvalidated");
    }

    @Test
    void hasAFewPagesAndEachSheetAddsExactlyOne() {
        assertThat(Integer.parseInt(seen.get(SCHOOL + "pages"))).isBetween(2, 5);
        assertThat(Integer.parseInt(seen.get(SCHOOL + "sheets"))).isGreaterThan(5);
        for (String report : List.of(SCHOOL, QUIET, OPEN)) {
            assertThat(seen)
                    .containsEntry(report + "sheetPagesOnA4", seen.get(report + "sheets"))
                    .containsEntry(report + "sheetPagesOnLetter", seen.get(report + "sheets"))
                    .containsEntry(report + "roomPages", "1");
        }
    }

    @Test
    void aPhoneCutsNothingOffAndShowsTheCauseBeforeTheRemedies() {
        for (String report : List.of(SCHOOL, OPEN, PROPOSED)) {
            assertThat(seen).containsEntry(report + "cutOff", "0");
        }
        assertThat(seen.get(SCHOOL + "room"))
                .containsSubsequence("LIA is", "Where it comes from", "What would help", "STI 0.", "an impression");
    }
}
