package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.Checkout;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

class SchoolTest {
    private static final Project SCHOOL = Checks.open(Checkout.school());

    private final Assessment assessment = Checks.assess(SCHOOL, "");

    @Test
    void someRoomsPassAndSomeFail() {
        assertThat(assessment.rooms())
                .extracting(RoomResult::verdict)
                .contains(Verdict.PASS, Verdict.MARGINAL, Verdict.FAIL);
    }

    @Test
    void everyRoomThatRainFailsHasARemedyThatPasses() {
        assertThat(assessment.rooms())
                .filteredOn(room -> room.rain().rating().verdict() == Verdict.FAIL)
                .isNotEmpty()
                .allSatisfy(room -> assertThat(assessment.advice(room))
                        .extracting(Remedy::verdict)
                        .contains(Verdict.PASS));
    }

    @Test
    void aRemedyWrittenIntoTheSettingsGivesTheLevelThatItPromised() {
        int tried = 0;
        for (int index = 0; index < assessment.rooms().size(); index++) {
            for (Remedy remedy : assessment.advice(assessment.rooms().get(index))) {
                if (remedy.edits().isEmpty()) {
                    continue;
                }
                SettingsText text = new SettingsText(SettingsTemplate.of(assessment), Path.of("school.yaml"));
                for (SettingsEdit edit : remedy.edits()) {
                    text = text.with(edit);
                }
                RoomResult room = Checks.assess(SCHOOL, text.text()).rooms().get(index);
                Rating rating = room.rating(remedy.noise());
                assertThat(List.of(rating.levelDbA(), rating.verdict()))
                        .as(remedy.description())
                        .containsExactly(remedy.levelDbA(), remedy.verdict());
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(5);
    }
}
