package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;

/** Fans, flows and losses that are missing, or only partly given. */
class DuctDataTest extends DuctCase {

    @Test
    void aMainThatReachesNoFanEarnsNoPassForTheRoomThatItCrosses() {
        Part start = level.proxy("Marker", Solid.box(-1.1, 1, 2.6, 0.1, 0.1, 0.1));
        DuctRun.from(level, start, SUPPLY, -1, 1, 2.6).rectangular(0.8, 0.4).duct(11, 0, 0);
        Promises promises = new Promises(room.open(folder), NoiseKind.EQUIPMENT, "version: 1\n");
        assertThat(classroom(promises.assessment()).rating().verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(promises.assessment().questions()).extracting(Question::id).containsExactly("run-fans");
        List<Question.Option> options = promises.assessment().questions().get(0).options();
        assertThat(classroom(promises.after(options.get(0).edits()).assessment())
                        .rating()
                        .verdict())
                .isIn(Verdict.PASS, Verdict.NOT_APPLICABLE);
        assertThat(classroom(promises.after(options.get(2).edits()).assessment())
                        .rating()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void anExtractFanDoesNotStandInForTheSupplyFanOfAUnitThatWasNotRecognised() {
        Part unit = level.proxy("GOLD RX 12", Solid.box(-1.5, 3, 2.2, 1, 1, 1));
        DuctRun.from(level, room.fan(), new DuctRun.Air("Extract air", false), -2, 3.5, 2.7)
                .duct(0.5, 0, 0)
                .last()
                .feeds(unit);
        DuctRun.from(level, unit, SUPPLY, -0.5, 3.5, 2.7).toTerminal("Diffuser", 4, 0, 0);
        assertThat(verdict(SILENT_FAN + QUIET_TERMINALS)).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void guessedAirFlowsDoNotOverloadADuctAndFailTheRoom() {
        Part duct = room.supply().duct(9.5, 0, 0).last();
        for (int grille = 0; grille < 24; grille++) {
            duct.feeds(level.airTerminal("Grille", Solid.box(0.2 + 0.3 * grille, 3.4, 2.58, 0.25, 0.2, 0.02)));
        }
        EquipmentResult result = result(SILENT_FAN);
        assertThat(result.rating().verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(flowsLPerS(result).stream().mapToDouble(flow -> flow).sum())
                .isCloseTo(6 * Math.PI * 10, within(2.0));
    }

    @Test
    void supplyAndExtractThatAreNotToldApartEachCarryTheRoomsAir() {
        room.box().space().property("Pset_SpaceThermalDesign", "VentilationAirFlowrate", 0.12);
        DuctRun.from(level, room.fan(), new DuctRun.Air("360.001", true), -2, 3.35, 2.7)
                .toTerminal("A", 4, 0, 0);
        DuctRun.from(level, room.fan(), new DuctRun.Air("360.002", false), -2, 3.65, 2.7)
                .toTerminal("B", 8, 0, 0);
        assertThat(flowsLPerS(result("")))
                .hasSize(2)
                .allSatisfy(flow -> assertThat(flow).isCloseTo(120, within(0.1)));
    }

    @Test
    void theTopOfATypesRangeOfFlowsFailsNoRoom() throws IOException {
        room.supply()
                .toTerminal("Diffuser", 6, 0, 0)
                .typeProperty("Pset_AirTerminalTypeCommon", "AirFlowrateRange", 0.4);
        Path model = room.box().model().write(folder.resolve("range.ifc"));
        Files.writeString(
                model,
                Files.readString(model, StandardCharsets.ISO_8859_1)
                        .replaceFirst(
                                "IFCPROPERTYSINGLEVALUE\\('AirFlowrateRange'.*",
                                "IFCPROPERTYBOUNDEDVALUE('AirFlowrateRange',\\$,IFCVOLUMETRICFLOWRATEMEASURE(0.4),IFCVOLUMETRICFLOWRATEMEASURE(0.03),\\$,\\$);"),
                StandardCharsets.ISO_8859_1);
        EquipmentResult result = classroom(Checks.assess(Checks.open(model), SILENT_FAN));
        assertThat(result.rating().verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(flowsLPerS(result).get(0)).isCloseTo(400, within(0.1));
    }

    @Test
    void aSilencerIsNotCreditedWithItsMiddleOctavesAtTheLowOnes() {
        room.supply().silencer(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        String rules =
                "equipment: [{match: Fan, ductPowerDb: {63: 100, 125: 0}}]\nventilation: [{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 5}, {match: Silencer, insertionLossDb: %s}]";
        assertThat(result(rules.formatted("0")).ducts().levelDbA()
                        - result(rules.formatted("{500: 32, 1000: 40}")).ducts().levelDbA())
                .isCloseTo(4, within(0.1));
    }

    @Test
    void aFanWhoseDataLackTheLowOctavesEarnsNoPassBehindASilencer() {
        room.supply().silencer(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        assertThat(
                        verdict(
                                "equipment: [{match: Fan, ductPowerDb: {2000: 52, 4000: 46}}]\nventilation: [{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 5}, {match: Silencer, insertionLossDb: {63: 2, 125: 4, 250: 12, 500: 30, 1000: 40, 2000: 40, 4000: 40, 8000: 40}}]"))
                .isEqualTo(Verdict.MARGINAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr-20", "nr-25", "nc-25", "nr-30", "nc-35"})
    void theSpecifiedSilencerMeetsACurve(String curve) {
        room.supply().flexible(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        Promises promises = new Promises(
                room.open(folder),
                NoiseKind.EQUIPMENT,
                "version: 1\nequipmentCriteria: " + curve + "\n" + LOUD_FAN + QUIET_TERMINALS);
        Promises after = promises.after(promises.assessment().guidance().specification().items().stream()
                .flatMap(item -> item.edits().stream())
                .toList());
        assertThat(classroom(after.assessment()).rating().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void standardDataThatMayBeOnlyTheCasingsEarnNoPass() {
        room.supply().toTerminal("Diffuser", 6, 0, 0);
        room.fan()
                .property("Pset_FanTypeCommon", "NominalAirFlowRate", 0.1)
                .property("Pset_FanTypeCommon", "NominalTotalPressure", 300.0)
                .property("Pset_EnvironmentalEmissions", "NoiseEmissions", 30.0);
        assertThat(verdict(QUIET_TERMINALS)).isEqualTo(Verdict.MARGINAL);
        assertThat(verdict("equipment: [{match: Fan, ductPowerDbA: 30}]\n" + QUIET_TERMINALS))
                .isEqualTo(Verdict.PASS);
    }
}
