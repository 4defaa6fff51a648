package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.ifc.services.Models.check;
import static org.raincheck.ifc.services.Models.octaves;
import static org.raincheck.ifc.services.Models.rule;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.settings.Setting;

/** Whatever is missing, no room near it passes. */
class EquipmentGapsTest {
    private final RoomBlock block = new RoomBlock(1, 6, 1);

    private Models.Checked checked(Setting... rules) {
        return check(Models.read(block.model()), rules);
    }

    @Test
    void aMachineWithoutDataLetsNoRoomPassThatItCouldOverfill() {
        block.pump("Pump", 0, 0, 0);
        Models.Checked checked = checked();
        assertThat(checked.noise().rooms())
                .allSatisfy(room -> assertThat(room.rating().hasRange()).isTrue());
        assertThat(checked.verdict("0.3.0")).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(checked.codes()).containsExactly("source-without-data", "source-without-airborne-data");
        assertThat(checked.noise().sources())
                .singleElement()
                .matches(pump -> pump.data() == null && pump.installedPowerDbA() == null);
    }

    @Test
    void manyPipesShareOneDiagnostic() {
        for (int pipe = 0; pipe < 30; pipe++) {
            block.level(0)
                    .pipe("Pipe " + pipe, Solid.cylinder(0.5 + pipe * 0.9, 0.2, 0, 0.05, 2.7))
                    .inSystem("Foul", "SEWAGE");
        }

        assertThat(checked().noise().diagnostics())
                .hasSize(2)
                .allMatch(found -> found.finding().startsWith("30 sources"));
    }

    @Test
    void aWcDoesNotCountInItsOwnRoom() {
        block.level(0)
                .toilet("WC", Solid.box(4.25, 2, 0, 0.65, 0.4, 0.8))
                .input("Catalogue", "cistern")
                .input("Airborne", false);
        Models.Checked checked = checked();

        assertThat(checked.verdict("0.0.0")).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(checked.in("0.1.0").sources().get(0).paths().get(0).description())
                .isEqualTo("Direct: Wall 0.x1");
    }

    @Test
    void missingAirborneDataBearOnEveryRoomThatTheyCouldReach() {
        block.pump("Pump", 0, 0, 0).input("InstalledPowerDb", octaves(20));

        assertThat(checked().verdict("0.0.0")).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(checked().verdict("0.1.0")).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(checked(rule("match", "Pump", "airbornePowerDbA", "10")).verdict("0.0.0"))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void airborneDataAloneAreNotEnough() {
        block.pump("Pump", 0, 0, 0).input("AirbornePowerDbA", 30);

        assertThat(checked().verdict("0.1.0")).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void aSourceThatIsNowhereCouldBeAnywhere() {
        block.pump("Pump", 0, 100, 100).input("InstalledPowerDb", octaves(20));
        Models.Checked checked = checked();

        assertThat(checked.codes()).contains("source-without-support");
        assertThat(checked.noise().sources()).singleElement().matches(source -> source.support() == null);
        assertThat(checked.noise().rooms()).allMatch(room -> room.rating().verdict() == Verdict.NOT_ASSESSED);
    }

    @Test
    void aRoomThatNothingJoinsToASourceBesideItIsNotAssessed() {
        block.pump("Pump", 0, 0, 0).input("InstalledPowerDb", octaves(20));
        block.level(0).space("Annex", "Classroom", Solid.box(0, -5, 0, 4, 3, 2.7));

        assertThat(checked().verdict("Annex")).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(checked().codes()).contains("source-without-path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "80", "125:loud"})
    void anUnusablePropertyIsAGapAndNamesNoFile(String value) {
        block.pump("Pump", 0, 0, 0).input("InstalledPowerDb", value);

        assertThat(checked().codes()).containsExactly("source-input-unusable");
        assertThat(checked().verdict("0.1.0")).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void soAreMountsThatNeedAMass() {
        block.pump("Pump", 0, 0, 0).input("MountStiffnessNPerM", "100000");

        assertThat(checked().codes()).contains("source-input-unusable");
    }

    @Test
    void dataForASilencedSourceGiveAWarning() {
        block.pump("Pump", 0, 0, 0);
        Setting silence = rule("match", "*", "silent", "yes");

        assertThat(checked(silence, rule("match", "Pump", "airbornePowerDbA", "90"))
                        .codes())
                .contains("silent-despite-data");
        assertThat(checked(rule("match", "Pump", "airbornePowerDbA", "90"), silence)
                        .codes())
                .doesNotContain("silent-despite-data");
        assertThat(checked(silence, rule("match", "Pump", "airbornePowerDbA", "90", "silent", "no"))
                        .codes())
                .doesNotContain("silent-despite-data");
    }

    @Test
    void soDoDataForOneThatTheModelSilences() {
        block.pump("Pump", 0, 0, 0).input("Silent", true);

        assertThat(checked().codes()).doesNotContain("silent-despite-data");
        assertThat(checked(rule("match", "Pump", "airbornePowerDbA", "90")).codes())
                .contains("silent-despite-data");
    }

    @Test
    void anAddedSourceIsNotQuietenedByAnEarlierRuleUnnoticed() {
        Setting silence = rule("match", "*", "silent", "yes");
        Setting quiet = rule("match", "*", "airbornePowerDbA", "10", "structureBorne", "false");
        Setting loud = rule("match", "0.0.0", "add", "Compressor", "airbornePowerDbA", "90");
        Setting woken = loud.overriddenBy(rule("silent", "no"));

        assertThat(checked(silence, loud).codes()).contains("silent-despite-data");
        assertThat(checked(silence, woken).verdict("0.0.0")).isEqualTo(Verdict.FAIL);
        assertThat(checked(quiet, loud).verdict("0.0.0")).isEqualTo(Verdict.FAIL);
        assertThat(checked(loud, quiet).verdict("0.0.0")).isEqualTo(Verdict.PASS);
    }

    @Test
    void aSilentSourceIsListedAndHasNoEffect() {
        block.pump("Pump", 0, 0, 0);
        Models.Checked checked = checked(rule("match", "pump", "silent", "yes"), rule("match", "Fan*"));

        assertThat(checked.noise().rooms()).containsOnly(EquipmentResult.NO_SOURCE);
        assertThat(checked.noise().sources()).extracting(SourceSummary::data).containsExactly("marked silent");
        assertThat(checked.codes()).containsExactly("match-unused");
    }

    @Test
    void settingsAddASourceToARoomOrAWallOrMakeOneOfAProxy() {
        block.level(0).proxy("Unit 7", Solid.box(21, 1, 0, 1, 1, 1));
        Models.Checked checked = checked(
                rule("match", "0.0.0", "add", "Breaker", "catalogue", "jack-hammer"),
                rule("match", "Wall 0.x3", "add", "Drill", "catalogue", "tapping-machine"),
                rule("match", "Unit 7", "catalogue", "whirlpool"));

        assertThat(checked.noise().sources())
                .extracting(source ->
                        source.identity().name() + " on " + source.support().name())
                .containsExactly("Unit 7 on Floor 0", "Breaker on Floor 0", "Drill on Wall 0.x3");
        assertThat(checked.verdict("0.5.0")).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSourceAddedToNothingIsRefused() {
        assertThatThrownBy(() -> checked(rule("match", "Attic", "add", "Drill", "catalogue", "jack-hammer")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"Attic\" fits no room, wall or floor");
    }
}
