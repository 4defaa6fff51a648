package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;

/** What a rule picks, and that none of its keys is dropped without a word. */
class DuctRulesTest extends DuctCase {
    private static final String QUIET = "{match: 'kind:terminal', soundPowerDbA: 0, airFlowLPerS: 5}";

    private List<String> unused(String settings) {
        return room.assess(folder, settings).diagnostics().stream()
                .filter(found -> found.code().equals("match-unused"))
                .map(Diagnostic::finding)
                .toList();
    }

    private double levelDbA(String fan, String rules) {
        return result(fan + "ventilation: [" + rules + "]").ducts().levelDbA();
    }

    @ParameterizedTest
    @ValueSource(strings = {"S*", "K*", "*supply*"})
    void aWildcardPicksNoPartByItsKindOrItsSystem(String match) {
        room.supply().toTerminal("Diffuser", 6, 0, 0);
        assertThat(levelDbA(LOUD_FAN, QUIET + ", {match: '" + match + "', insertionLossDb: 30}"))
                .isEqualTo(levelDbA(LOUD_FAN, QUIET));
        String settings = LOUD_FAN + "ventilation: [" + QUIET + ", {match: 'System:sup*', insertionLossDb: %d}]";
        // The duct and the terminal each take it away.
        assertThat(terminalPathDbA(result(settings.formatted(0))) - terminalPathDbA(result(settings.formatted(10))))
                .isCloseTo(20, within(0.1));
    }

    @Test
    void theKeysBesideACeilingApplyOrAreReported() {
        room.supply().toTerminal("Diffuser", 6, 0, 0);
        assertThat(verdict(
                        SILENT_FAN + "ventilation: [" + QUIET + ", {match: '*', ceiling: tiles, soundPowerDbA: 60}]"))
                .isEqualTo(Verdict.FAIL);
        assertThat(unused("ventilation: [{match: Classroom, ceiling: tiles, soundPowerDbA: 60}]"))
                .singleElement()
                .asString()
                .endsWith("so soundPowerDbA has no effect.");
        assertThat(unused("ventilation: [{match: Classroom, ceiling: tiles, note: As drawn}]"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Fan, soundPowerDbA, 80", "Duct, airFlowLPerS, 500", "Diffuser, liningMm, 25", "Duct, bend, sharp"})
    void aKeyThatNoPickedPartTakesIsReported(String match, String key, String value) {
        room.supply().toTerminal("Diffuser", 6, 0, 0);
        assertThat(unused("ventilation: [{match: %s, %s: %s}]".formatted(match, key, value)))
                .singleElement()
                .asString()
                .contains("no part that takes " + key);
    }

    @Test
    void aCeilingForAGlobalIdWinsOverALaterOneForAName() {
        room.box().ceiling(0.6);
        room.supply().rectangular(0.4, 0.2).toTerminal("Diffuser", 14, 0, 0);
        String rules = "{match: Diffuser, end: outdoors}, {match: '"
                + room.box().space().globalId() + "', ceiling: none}";
        assertThat(levelDbA(LOUD_FAN, rules + ", {match: '*', ceiling: boards}"))
                .isEqualTo(levelDbA(LOUD_FAN, rules));
    }

    @Test
    void anAdjustmentAlsoChangesAnEstimate() {
        room.supply().rectangular(0.2, 0.2).silencer(1, 0, 0).toTerminal("Diffuser", 3, 0, 0);
        String rules = "{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 200}, {match: Silencer, adjustDb: %d}";
        assertThat(levelDbA(SILENT_FAN, rules.formatted(40)) - levelDbA(SILENT_FAN, rules.formatted(30)))
                .isCloseTo(10, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ventilation: [{match: Grille, noFan: true, soundPowerDbA: 60, room: Classroom}]",
                "equipment: [{match: Grille, airbornePowerDbA: 60, room: Classroom}]"
            })
    void ofTwoRoomsOfOneNameAnElementIsPutInTheNearer(String settings) {
        level.space("2", "Classroom", Solid.box(20, 0, 0, 8, 7, 3));
        level.airTerminal("Grille", Solid.box(19, 3, 2, 0.3, 0.3, 0.1));
        assertThat(room.assess(folder, settings).rooms())
                .filteredOn(result -> result.equipment().rating().verdict() == Verdict.FAIL)
                .extracting(result -> result.room().identity().name())
                .containsExactly("2");
    }

    @Test
    void aFansUnusablePropertiesKeepTheRoomsOnItsDuctsFromPassing() {
        Part fan = level.fan("Far fan", Solid.box(-30.6, 1, 2.4, 0.6, 0.6, 0.6));
        DuctRun.from(level, fan, SUPPLY, -30, 1.3, 2.7).toTerminal("Diffuser", 34, 0, 0);
        String settings = "equipment: [{match: Far fan, silent: true, ductPowerDbA: 0}]\n" + QUIET_TERMINALS;
        assertThat(verdict(settings)).isEqualTo(Verdict.PASS);
        fan.input("DuctPowerDecibel", 90);
        assertThat(verdict(settings)).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void anAtticThatIsGivenAUseHearsItsTerminals() {
        room.box().space().input("Kind", "attic");
        room.supply().toTerminal("Diffuser", 6, 0, 0);
        assertThat(verdict("rooms: [{match: '1', use: classroom}]\n" + LOUD_FAN + QUIET_TERMINALS))
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aRoomWithoutAVolumeDoesNotPass() {
        level.space("2", "Office", null);
        Assessment assessment = room.assess(folder, "ventilation: [{match: Office, units: 1, soundPowerDbA: 20}]");
        assertThat(assessment.diagnostics()).extracting(Diagnostic::code).containsOnlyOnce("volume-unknown");
        assertThat(assessment.rooms())
                .filteredOn(result -> result.room().identity().name().equals("2"))
                .extracting(result -> result.equipment().rating().verdict())
                .containsExactly(Verdict.NOT_ASSESSED);
    }

    @Test
    void norDoesItWithAnAddedSource() {
        level.space("2", "Office", null);
        assertThat(room.assess(
                                folder,
                                "equipment: [{add: Printer, match: Office, airbornePowerDbA: 10, structureBorne: false}]")
                        .rooms())
                .filteredOn(result -> result.room().identity().name().equals("2"))
                .extracting(
                        result -> result.equipment().rating().verdict(),
                        result -> result.equipment().rating().reason())
                .containsExactly(tuple(Verdict.NOT_ASSESSED, "its volume is unknown"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEditOfARoomsReverberationIsNotLostToALaterRule(boolean asTime) {
        String later = asTime ? "finishes: {ceiling: hard}" : "reverberationTimeS: 0.4";
        List<SettingsEdit> edit = List.of(new SettingsEdit(
                "rooms",
                "1",
                asTime ? Map.of("reverberationTimeS", 1.5) : Map.of("finishes", Map.of("ceiling", "hard"))));
        assertThat(timesS("rooms: [{match: '1', use: classroom}, {match: '*', " + later + "}]", edit))
                .isEqualTo(timesS("", edit));
    }

    private List<Double> timesS(String settings, List<SettingsEdit> edits) {
        return new Promises(room.open(folder), NoiseKind.RAIN, "version: 1\n" + settings)
                .after(edits)
                .assessment()
                .rooms()
                .get(0)
                .acoustics()
                .reverberationTimesS();
    }

    @Test
    void laterFinishesReplaceAnEarlierTime() {
        String finishes = "{match: '1', finishes: {ceiling: hard}}";
        assertThat(room.assess(folder, "rooms: [{match: '*', reverberationTimeS: 0.4}, " + finishes + "]")
                        .rooms()
                        .get(0)
                        .acoustics()
                        .reverberationTimesS())
                .isEqualTo(room.assess(folder, "rooms: [" + finishes + "]")
                        .rooms()
                        .get(0)
                        .acoustics()
                        .reverberationTimesS());
    }
}
