package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Specification;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsChange;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

class ProposalsTest {
    private static final String CONCRETE = "{match: Roof, construction: concrete-slab, proposed: true}";

    @TempDir
    Path folder;

    @Test
    void aProposalChangesTheVerdictButIsNamedBesideTheVerdictWithoutIt() {
        Assessment assessment = underBareSteel("assemblies: [" + CONCRETE + "]");
        RoomResult room = assessment.rooms().get(0);
        assertThat(List.of(room.verdict(), room.withoutProposals().verdict()))
                .containsExactly(Verdict.PASS, Verdict.FAIL);
        assertThat(assessment.summary()).isEqualTo("1 room: 1 pass, with 1 proposal; as drawn, 1 fail");
        assertThat(room.proposals()).singleElement().asString().startsWith("\"Roof\": build as bare concrete slab");
        assertThat(room.rain().loudestCause()).startsWith("Bare concrete slab").endsWith("(for Roof)");
        assertThat(assessment.contradictions()).isEmpty();
    }

    @Test
    void aProposalWinsOverALaterFactAndTheFactHoldsWithoutIt() {
        RoomResult room = underBareSteel(
                        "assemblies: [" + CONCRETE + ", {match: Roof, laboratory: 50, laboratorySlope: 0}]")
                .rooms()
                .get(0);
        assertThat(room.verdict()).isEqualTo(Verdict.PASS);
        // LIA + 10 lg(56 × 0.8 / 168) + 14
        assertThat(room.withoutProposals().rain().rating().levelDbA()).isCloseTo(58.3, within(0.11));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "assemblies: [{match: Roof, construction: concrete-slab}]|but the model says steel",
                "assemblies: [{match: Roof, ceiling: plasterboard-ceiling, proposed: false}]|which the model does not have",
                "materials: [{match: 'Steel*', layers: 'concrete:200'}]|for concrete",
                "rooms: [{match: Classroom, use: store}]|says classroom"
            })
    void aFactThatContradictsTheModelIsListed(String settings, String words) {
        Assessment assessment = underBareSteel(settings);
        assertThat(assessment.proposals()).isEmpty();
        assertThat(assessment.contradictions())
                .singleElement()
                .extracting(SettingsChange::text)
                .asString()
                .contains(words);
    }

    @Test
    void aProposalAndAFactNeverShareARuleAndEitherCanBeDropped() {
        SettingsEdit fact = new SettingsEdit("assemblies", "Roof", Map.of("layers", "steel:1"));
        SettingsEdit ceiling = new SettingsEdit("assemblies", "Roof", Map.of("ceiling", "tile-ceiling")).asProposal();
        for (String start : List.of(
                "# Mine\n",
                "assemblies: [{match: Other, size: 1x1}]\n",
                "assemblies:\n  match: Other\n  size: 1x1\n")) {
            SettingsText text = new SettingsText(start, Path.of("s.yaml")).with(List.of(fact, ceiling, fact));
            List<Setting> rules = text.settings().list("assemblies");
            assertThat(rules.stream().map(SettingsEdit::isProposal)).endsWith(false, true);
            assertThat(text.withoutRule("assemblies", rules.size() - 1)
                            .settings()
                            .list("assemblies"))
                    .hasSize(rules.size() - 1)
                    .noneMatch(SettingsEdit::isProposal);
        }
    }

    @Test
    void theSchoolsSpecificationPassesEveryRoomAndNoChangeOfItIsIdle() {
        Promises school = new Promises(Checks.open(Checkout.school()));
        Specification specification = school.assessment().guidance().specification();
        assertThat(specification.shortfalls()).isEmpty();
        school.theSpecificationMendsEveryRoomOrSaysWhy();
        assertThat(specification.items())
                .filteredOn(item -> !item.edits().isEmpty())
                .isNotEmpty()
                .allSatisfy(item -> {
                    List<SettingsEdit> others = specification.edits().stream()
                            .filter(edit -> !item.edits().contains(edit))
                            .toList();
                    assertThat(school.after(others).assessment().verdict())
                            .isIn(Verdict.FAIL, Verdict.MARGINAL, Verdict.NOT_ASSESSED);
                });
    }

    @Test
    void theHighestIntensitiesOfAllTypesHoldTogether() {
        Promises school = new Promises(Checks.open(Checkout.school()));
        List<SettingsEdit> tested = school.assessment().guidance().specification().items().stream()
                .filter(item -> item.noise() == NoiseKind.RAIN && item.requirement() != null)
                .map(item -> new SettingsEdit(
                        "assemblies",
                        item.name(),
                        Map.of("laboratory", item.requirement().allowedDbA())))
                .toList();
        assertThat(tested).hasSizeGreaterThan(3);
        assertThat(school.after(tested).assessment().rooms())
                .noneMatch(room -> room.rain().rating().verdict().needsAttention());
    }

    @Test
    void aRoomThatNothingMendsIsNamedWithItsCause() {
        BoxRoom box = BoxRoom.under(layer("Concrete", 200));
        box.rooflight(0.5, 0.5, 7, 6).layers(layer("Glass", 6));
        Specification specification =
                Checks.assess(box.model(), folder, "criteria: 35").guidance().specification();
        assertThat(specification.shortfalls())
                .singleElement()
                .extracting(Specification.Shortfall::reason)
                .asString()
                .contains("Rooflight", "less glazing");
    }

    private Assessment underBareSteel(String settings) {
        return Checks.assess(BoxRoom.under(layer("Steel sheet", 0.7)).model(), folder, settings);
    }
}
