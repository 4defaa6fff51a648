package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Verdict;
import org.raincheck.eclipse.guide.QuestionsView;
import org.raincheck.eclipse.guide.SpecificationView;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;

class GuidanceTest extends SchoolFixture {
    @Test
    void oneClickAnswersAQuestionForTheWholeType() {
        ModelBuilder two = new ModelBuilder("Two");
        var level = two.storey("Ground", 0);
        for (int room = 0; room < 2; room++) {
            level.space("0." + room, "Classroom", Solid.box(9 * room, 0, 0, 8, 7, 3));
            level.roofSlab("Generic roof", Solid.box(9 * room, 0, 3, 8, 7, 0.4));
        }
        two.write(folder.resolve("two.ifc"));
        assertThat(Screen.open(folder.resolve("two.ifc")).count(Verdict.NOT_ASSESSED))
                .isEqualTo(2);
        Page questions = Screen.page(QuestionsView.ID, "2 rooms depend on one answer");
        // The first link leads to the specification, and the second is the best answer.
        Screen.follow(questions, 2);
        assertThat(Screen.results().count(Verdict.PASS)).isEqualTo(2);
        assertThat(Screen.results().proposals()).isEmpty();
        assertThat(questions.text()).startsWith("No verdict depends");
    }

    @Test
    void theSpecificationBecomesProposalsThatCanBeDropped() {
        long failing = Screen.results().count(Verdict.FAIL);
        Screen.command("specify");
        Page specification = Screen.page(SpecificationView.ID, "Propose these changes");
        assertThat(specification.text()).contains("They change ", "1.01 Classroom");
        Screen.follow(specification, 1);
        assertThat(Screen.results().count(Verdict.FAIL)).isZero();
        assertThat(Screen.detail().text()).contains("As drawn: fail", "Rain: pass");
        for (int left = Screen.results().proposals().size(); left > 0; left--) {
            Screen.follow(Screen.page(SpecificationView.ID, "Drop"), 1);
        }
        assertThat(Screen.results().count(Verdict.FAIL)).isEqualTo(failing);
        assertThat(settingsText()).doesNotContain("proposed");
    }
}
