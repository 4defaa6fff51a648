package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.DuctSheet;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Specification;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;
import org.raincheck.spectrum.Octaves;

/** Noise through the ducts, from a model and its settings to a verdict. */
class VentilationTest {
    private static final String TONE = "{63: 0, 125: 0, 250: 0, 500: 0, 1000: %s, 2000: 0, 4000: 0, 8000: 0}";
    private static final String QUIET_TERMINALS =
            "ventilation: [{match: 'kind:terminal', soundPowerDbA: 0, airFlowLPerS: 5}]\n";

    @TempDir
    Path folder;

    private final DuctedRoom room = DuctedRoom.create();

    private static String fan(double db) {
        return "equipment: [{match: Fan, ductPowerDb: " + TONE.formatted(db) + "}]\n";
    }

    private static double db(double ratio) {
        return 10 * Math.log10(ratio);
    }

    private static double direct(double distanceM) {
        return 2 / (4 * Math.PI * distanceM * distanceM);
    }

    private EquipmentResult result(String settings) {
        return room.assess(folder, settings).rooms().get(0).equipment();
    }

    private List<String> codes(String settings) {
        return room.assess(folder, settings).diagnostics().stream()
                .map(Diagnostic::code)
                .toList();
    }

    /** 6.1 m of duct at 0.3 dB/m, a bend at 2 dB, an end reflection of 0.7 dB, and a seat 1.15 m below the terminal's middle. */
    @ParameterizedTest
    @EnumSource(Schema.class)
    void aFanReachesTheSeatAsTheFormulasSay(Schema schema) {
        room.box().model().schema(schema);
        room.supply().toBend(6, 0, 0).toTerminal("Diffuser", 0, 0, -0.3);
        EquipmentResult result = result(fan(60) + QUIET_TERMINALS);
        assertThat(result.ducts().levelDbA())
                .isCloseTo(60 - 6.1 * 0.3 - 2 - 0.7 + db(DuctedRoom.DIFFUSE + direct(1.15)), within(0.2));
        assertThat(result.rating().levelDbA()).isEqualTo(result.ducts().levelDbA());
        assertThat(result.rating().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.rating().uncertaintyDb()).isBetween(5.0, 5.5);
    }

    @Test
    void aSilencerTakesAwayItsInsertionLoss() {
        room.supply().silencer(1, 0, 0).toBend(5, 0, 0).toTerminal("Diffuser", 0, 0, -0.3);
        String rules = fan(80)
                + "ventilation: [{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 5}, {match: Silencer, insertionLossDb: %s}]";
        assertThat(result(rules.formatted("0")).rating().levelDbA()
                        - result(rules.formatted("'500:9; 1000:23; 2000:30'"))
                                .rating()
                                .levelDbA())
                .isCloseTo(23, within(0.1));
    }

    @Test
    void aDuctDrawnInManyPiecesIsNoLouder() {
        DuctRun run = room.supply();
        for (int piece = 0; piece < 50; piece++) {
            run = run.duct(0.1, 0, 0);
        }
        run.toTerminal("Diffuser", 1, 0, 0);
        DuctedRoom whole = DuctedRoom.create();
        whole.supply().toTerminal("Diffuser", 6, 0, 0);
        String fast = fan(0) + "ventilation: [{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 250}]";
        assertThat(result(fast).rating().levelDbA())
                .isCloseTo(
                        whole.assess(folder, fast)
                                .rooms()
                                .get(0)
                                .equipment()
                                .rating()
                                .levelDbA(),
                        within(0.5));
    }

    @Test
    void aRectangularDuctBreaksOutIntoARoomThatItOnlyCrosses() {
        room.supply().rectangular(0.305, 0.305).toTerminal("Louvre", 12, 0, 0);
        EquipmentResult result = result(fan(80) + QUIET_TERMINALS);
        // ASHRAE's 33 dB; 12 m at 0.2 dB/m radiate as 9.2 m, and two thirds of them lie in the room.
        assertThat(result.ducts().levelDbA())
                .isCloseTo(80 - 33 + db(4 * 9.2 / 0.305 * 2 / 3 * DuctedRoom.DIFFUSE), within(0.3));
        assertThat(result.ducts().terminals()).isEmpty();
        room.box().ceiling(0.6);
        assertThat(result(fan(80) + QUIET_TERMINALS).ducts().levelDbA())
                .isLessThan(result.ducts().levelDbA() - 10);
    }

    @Test
    void aTerminalBelongsToTheRoomBelowItsCeilingEvenWhereTheVoidIsASpace() {
        room.box().space().body(Solid.box(0, 0, 0, 8, 7, 2.3));
        room.box().level().space("2", "Ceiling void", Solid.box(0, 0, 2.3, 8, 7, 0.7));
        room.supply().toBend(6, 0, 0).toTerminal("Diffuser", 0, 0, -0.25);
        assertThat(room.assess(folder, "").rooms())
                .filteredOn(result -> result.room().identity().name().equals("1"))
                .singleElement()
                .satisfies(result ->
                        assertThat(result.equipment().ducts().terminals()).hasSize(1));
    }

    @Test
    void aTerminalWhoseFanIsUnknownLeavesItsRoomOpen() {
        room.box().level().airTerminal("Diffuser", Solid.box(3, 3, 2.9, 0.6, 0.6, 0.1));
        Assessment assessment = room.assess(folder, QUIET_TERMINALS);
        assertThat(assessment.rooms().get(0).verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(assessment.questions()).extracting(Question::id).containsExactly("terminal-fans");
        assertThat(result("ventilation: [{match: Diffuser, soundPowerDbA: 20, noFan: true, airFlowLPerS: 5}]")
                        .rating()
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void theSettingsCanGiveARoomAUnitOrTerminals() {
        String power = "soundPowerDb: " + TONE.formatted(40);
        assertThat(result("ventilation: [{match: Classroom, units: 1, distanceM: 2, " + power + "}]")
                        .rating()
                        .levelDbA())
                .isCloseTo(40 + db(DuctedRoom.DIFFUSE + direct(2)), within(0.1));
        String terminals = "ventilation: [{match: Classroom, terminals: 4, soundPowerDbA: 20%s}]";
        assertThat(result(terminals.formatted("")).rating().verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        Assessment fed = room.assess(folder, terminals.formatted(", ductPowerDbA: 20"));
        assertThat(fed.rooms().get(0).equipment().rating().levelDbA())
                .isCloseTo(23 + db(4 * DuctedRoom.DIFFUSE + direct(1.5) + 3 * direct(3)), within(0.1));
        assertThat(fed.kinds()).contains(NoiseKind.EQUIPMENT);
    }

    @Test
    void ventilationAndMachinesShareOneLimitAndTrafficCanKeepAPartOfIt() {
        String unit = "ventilation: [{match: Classroom, units: 1, soundPowerDb: " + TONE.formatted(41) + "}]\n";
        String machine = "equipment: [{match: Classroom, add: Projector, structureBorne: false, airbornePowerDb: "
                + TONE.formatted(43.5) + "}]\n";
        Rating ducts = result(unit).rating();
        Rating machines = result(machine).rating();
        assertThat(List.of(ducts.verdict(), machines.verdict())).containsOnly(Verdict.MARGINAL);
        Rating both = result(unit + machine).rating();
        assertThat(both.levelDbA())
                .isCloseTo(
                        db(Math.pow(10, ducts.levelDbA() / 10) + Math.pow(10, machines.levelDbA() / 10)), within(0.1));
        assertThat(both.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result(unit + "trafficSharePercent: 50").rating().limitDbA()).isEqualTo(32.0);
        assertThat(result(machine + "trafficSharePercent: 50").rating().verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void ventilationIsHeldToTheLimitForContinuousPlantBesideAnIntermittentSource() {
        Rating rating = result(
                        "equipmentCriteria: france-schools\nventilation: [{match: Classroom, units: 1, soundPowerDb: "
                                + TONE.formatted(48.5)
                                + "}]\nequipment: [{match: Classroom, add: Pump, operation: intermittent, structureBorne: false, airbornePowerDbA: 30}]")
                .rating();
        assertThat(rating.levelDbA()).isBetween(38.1, 42.0);
        assertThat(rating.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aModelWithoutVentilationSaysSoOnce() {
        assertThat(codes("")).containsOnlyOnce("no-ventilation");
        assertThat(result("").ducts()).isNull();
    }

    @Test
    void aLooseEndInARoomIsAQuestion() {
        room.supply().duct(6, 0, 0);
        Assessment assessment = room.assess(folder, fan(60));
        assertThat(assessment.rooms().get(0).verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(assessment.questions()).extracting(Question::id).containsExactly("loose-ends");
        assertThat(codes(fan(60))).contains("duct-loose-end");
        assertThat(result(fan(60) + "ventilation: [{match: Duct, end: open}]")
                        .rating()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(result(fan(60) + "ventilation: [{match: Duct, end: capped}]")
                        .rating()
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aBypassRoundASilencerIsALoopAndEarnsNoPass() {
        DuctRun fork = room.supply().toJunction(0.3, 0, 0);
        DuctRun silenced = fork.silencer(1, 0, 0);
        silenced.last().input("InsertionLossDb", 50);
        DuctRun joint = silenced.toJunction(0.3, 0, 0);
        fork.toBend(0, 1, 0).toBend(1.3, 0, 0).duct(0, -0.9, 0).last().feeds(joint.last());
        joint.toTerminal("Diffuser", 4, 0, 0);
        assertThat(codes(fan(70) + QUIET_TERMINALS)).contains("duct-loop");
        assertThat(result(fan(70) + QUIET_TERMINALS).rating().loudestDbA()).isGreaterThan(50);
    }

    @Test
    void portsThatPointAgainstTheirSystemAreReported() {
        DuctRun.from(room.box().level(), room.fan(), new DuctRun.Air("Supply air", false), -2, 3.5, 2.7)
                .toTerminal("Diffuser", 6, 0, 0);
        assertThat(codes("")).contains("duct-flow-direction");
    }

    @Test
    void soundPassesASecondFanInTheLine() {
        DuctRun first = room.supply().duct(0.5, 0, 0);
        Part booster = room.box()
                .level()
                .fan("Booster", Solid.box(-1.5, 3.3, 2.5, 0.4, 0.4, 0.4))
                .input("Silent", true)
                .input("DuctPowerDbA", 10);
        first.last().feeds(booster);
        DuctRun.from(room.box().level(), booster, new DuctRun.Air("Supply air", true), -1.1, 3.5, 2.7)
                .toTerminal("Diffuser", 5, 0, 0);
        assertThat(result(fan(60) + QUIET_TERMINALS).rating().levelDbA()).isGreaterThan(45);
    }

    @Test
    void aFanCoilWhoseFreshAirComesFromNowhereEarnsNoPass() {
        Part coil = room.box()
                .level()
                .proxy("Fan coil", Solid.box(-2.6, 1, 2.4, 0.6, 0.6, 0.6))
                .input("Silent", true)
                .input("DuctPowerDbA", 20);
        DuctRun.from(room.box().level(), coil, new DuctRun.Air("Supply air", true), -2, 1.3, 2.7)
                .toTerminal("Diffuser", 6, 0, 0);
        DuctRun.from(room.box().level(), coil, new DuctRun.Air("Supply air", false), -2.6, 1.3, 2.7)
                .duct(-3, 0, 0);
        assertThat(result(QUIET_TERMINALS).rating().verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(result(QUIET_TERMINALS.replace("}]", "}, {match: Duct, end: outdoors}]"))
                        .rating()
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void airFlowsComeFromTheTerminalElseTheRoomElseTheFan() {
        DuctRun junction = room.supply().toJunction(6, 0, 0);
        Part first = junction.toTerminal("Diffuser", 0, 1, 0);
        junction.toTerminal("Diffuser", 0, -1, 0);
        room.fan().property("Pset_FanTypeCommon", "NominalAirFlowRate", 0.2);
        assertThat(flowsLPerS()).containsExactly(100L, 100L);
        room.box().space().property("Pset_SpaceThermalDesign", "VentilationAirFlowrate", 0.12);
        assertThat(flowsLPerS()).containsExactly(60L, 60L);
        first.property("Mechanical - Flow", "Flow", "108 m³/h");
        assertThat(flowsLPerS()).containsExactly(30L, 60L);
        first.property("Mechanical - Flow", "Flow", 30);
        assertThat(codes("")).contains("air-flow-implausible");
    }

    private List<Long> flowsLPerS() {
        return result("").ducts().terminals().stream()
                .map(terminal -> Math.round(terminal.airFlowLPerS()))
                .sorted()
                .toList();
    }

    @Test
    void aWrongPropertyKeepsTheRoomFromPassingAndAWrongSettingIsRefused() {
        room.supply().toTerminal("Diffuser", 6, 0, 0).input("SoundPowerDb", "/etc/spectrum.csv");
        assertThat(result(fan(0) + QUIET_TERMINALS).rating().verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThatThrownBy(() -> result("ventilation: [{match: Classroom, units: 1}]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("soundPowerDbA");
        assertThatThrownBy(() -> result("ventilation: [{match: Duct, linning: 25}]"))
                .hasMessageContaining("liningMm");
    }

    @Test
    void theSheetEndsInTheRoomsShare() {
        room.supply()
                .silencer(1, 0, 0)
                .damper(0.2, 0, 0)
                .toBend(5, 0, 0)
                .flexible(0, 1, 0)
                .toTerminal("Diffuser", 0, 1, 0);
        DuctNoise ducts = result("").ducts();
        List<DuctSheet.Row> rows = ducts.sheets().get().get(0).rows();
        assertThat(rows.get(rows.size() - 1).dbA()).isEqualTo(ducts.levelDbA());
        int inRoom = rows.stream().map(DuctSheet.Row::name).toList().indexOf("Room");
        for (int octave = 0; octave < Octaves.COUNT; octave++) {
            assertThat(rows.get(inRoom - 1).db(octave) - rows.get(inRoom).db(octave))
                    .isCloseTo(rows.get(inRoom + 1).db(octave), within(0.2));
        }
    }

    @Test
    void oneRoomOfTheSchoolFailsUntilASilencerIsAddedWithPortsOrWithout() throws IOException {
        Promises school = new Promises(Checks.open(Checkout.school()), NoiseKind.EQUIPMENT, "version: 1\n");
        assertThat(school.assessment().rooms())
                .filteredOn(result -> result.equipment().rating().verdict().needsAttention())
                .extracting(result -> result.room().identity().name(), RoomResult::verdict)
                .containsExactly(tuple("0.04", Verdict.FAIL));
        List<Specification.Item> changes = school.assessment().guidance().specification().items().stream()
                .filter(item ->
                        item.noise() == NoiseKind.EQUIPMENT && !item.change().isEmpty())
                .toList();
        assertThat(changes).extracting(Specification.Item::kind).containsExactly("silencer");
        assertThat(school.after(changes.get(0).edits()).assessment().rooms())
                .noneMatch(result -> result.equipment().rating().verdict().needsAttention());
        List<RoomResult> joined = Checks.assess(Checks.open(DuctedRoom.withoutPorts(Checkout.school(), folder)), "")
                .rooms();
        for (int index = 0; index < joined.size(); index++) {
            DuctNoise ducts = school.assessment().rooms().get(index).equipment().ducts();
            DuctNoise other = joined.get(index).equipment().ducts();
            assertThat(other == null ? 0 : other.levelDbA())
                    .isCloseTo(ducts == null ? 0 : ducts.levelDbA(), within(0.5));
        }
    }

    @Test
    void mostOfBimcollabsTerminalsReachTheirAirHandler() {
        Assessment assessment = Checks.assess(
                Project.open(
                        List.of(
                                Checkout.shared("models/bimcollab-arc.ifc"),
                                Checkout.shared("models/mep-bimcollab.ifc")),
                        Project.DEFAULT_ENGINE,
                        Progress.NONE),
                "equipment: [{match: '*', silent: true}]");
        // The file has 41, and no duct within 1.7 m of three extract valves.
        assertThat(assessment.rooms().stream()
                        .flatMap(result -> Stream.ofNullable(result.equipment().ducts()))
                        .flatMap(ducts -> ducts.terminals().stream()))
                .hasSize(41)
                .filteredOn(terminal -> terminal.fan() == null)
                .hasSize(3);
    }
}
