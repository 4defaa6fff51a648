package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;

/** Ventilation as it is really drawn: unfinished, oddly named, and with its terminals anywhere. */
class UntidyDuctsTest {
    private static final String LOUD_FAN = "equipment: [{match: Fan, ductPowerDbA: 70}]\n";
    private static final String SILENT_FAN = "equipment: [{match: Fan, ductPowerDbA: 0}]\n";
    private static final String QUIET_TERMINALS =
            "ventilation: [{match: 'kind:terminal', soundPowerDbA: 0, airFlowLPerS: 5}]\n";
    private static final DuctRun.Air SUPPLY = new DuctRun.Air("Supply air", true);

    @TempDir
    Path folder;

    private final DuctedRoom room = DuctedRoom.create();
    private final Level level = room.box().level();

    private static EquipmentResult classroom(Assessment assessment) {
        return assessment.rooms().stream()
                .filter(result -> result.room().identity().name().equals("1"))
                .findFirst()
                .orElseThrow()
                .equipment();
    }

    private EquipmentResult result(String settings) {
        return classroom(room.assess(folder, settings));
    }

    private Verdict verdict(String settings) {
        return result(settings).rating().verdict();
    }

    private List<Double> flowsLPerS(EquipmentResult result) {
        return result.ducts().terminals().stream()
                .map(DuctNoise.Terminal::airFlowLPerS)
                .toList();
    }

    private void lowerTheSpace() {
        room.box().space().body(Solid.box(0, 0, 0, 8, 7, 2.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Supply air", "Outside air"})
    void aLouvreFacedDiffuserInACeilingIsNoCowl(String system) {
        lowerTheSpace();
        DuctRun.from(level, room.fan(), new DuctRun.Air(system, true), -2, 3.5, 2.7)
                .toBend(6, 0, 0)
                .toTerminal("Louvre face diffuser", 0, 0, -0.4);
        assertThat(verdict(LOUD_FAN)).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aCowlOnTheRoofServesNoRoom() {
        room.supply().toBend(6, 0, 0).toTerminal("DH 200", 0, 0, 1);
        assertThat(verdict("equipment: [{match: Fan, ductPowerDbA: 50}]\n" + QUIET_TERMINALS))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aWallGrilleThatIsFedFromBelowIsNoCowl() {
        room.supply().toBend(0.5, 0, 0).toBend(0, 0, -2).toBend(1.25, 0, 0).toTerminal("Grille", 0, 0, 1);
        assertThat(verdict(LOUD_FAN)).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aGrilleWhoseBoxIsFedFromAboveInTheCorridorServesTheRoomAtItsFace() {
        level.space("2", "Corridor", Solid.box(-1.8, 0, 0, 1.6, 7, 3));
        room.supply().toBend(1.5, 0, 0).toTerminal("Grille", 0, 0, -0.3).body(Solid.box(-0.7, 3.2, 2.1, 0.7, 0.6, 0.3));
        assertThat(verdict(LOUD_FAN)).isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDiffuserInTheFloorOfATallPlenumServesTheRoomBelow(boolean sideEntry) {
        lowerTheSpace();
        level.space("2", "Level 1a", Solid.box(0, 0, 2.2, 8, 7, 2));
        room.box().roof().body(Solid.box(-0.2, -0.2, 4.2, 8.4, 7.4, 0.2));
        if (sideEntry) {
            DuctRun.from(level, room.fan(), SUPPLY, -2, 3.5, 2.42)
                    .toTerminal("Diffuser", 6, 0, 0)
                    .body(Solid.box(4, 3.2, 2.2, 0.6, 0.6, 0.4));
        } else {
            room.supply().toBend(6, 0, 0).toTerminal("Diffuser", 0, 0, -0.4);
        }
        assertThat(verdict(LOUD_FAN)).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aTerminalHighAboveASpaceThatIsDrawnTooLowKeepsItFromPassing() {
        room.box().roof().body(Solid.box(-0.2, -0.2, 10, 8.4, 7.4, 0.2));
        level.floor("Upper floor", Solid.box(-0.2, -0.2, 7, 8.4, 7.4, 0.2));
        room.box().model().storey("First floor", 7.2).space("2", "Store", Solid.box(0, 0, 0, 8, 7, 2.8));
        room.supply().toBend(0.5, 0, 0).toBend(0, 0, 3.6).toBend(5, 0, 0).toTerminal("Diffuser", 0, 0, -0.3);
        assertThat(verdict(LOUD_FAN)).isIn(Verdict.FAIL, Verdict.NOT_ASSESSED);
    }

    @Test
    void aDuctThatStopsInTheWallMayOpenIntoTheRoom() {
        room.supply().duct(1.9, 0, 0);
        assertThat(room.assess(folder, LOUD_FAN).questions())
                .extracting(Question::id)
                .containsExactly("loose-ends");
        assertThat(verdict(LOUD_FAN)).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aHeaderThatIsFedInItsSideHasTwoLooseEnds(int way) {
        Part feeder = room.supply().toBend(0.5, 0, 0).duct(0, 0.9, 0).last();
        DuctRun.from(level, feeder, SUPPLY, -1.5 - 4 * way, 4.5, 2.7).duct(8 * way, 0, 0);
        assertThat(verdict(LOUD_FAN)).isEqualTo(Verdict.NOT_ASSESSED);
    }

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

    /** Grilles of 0.02 m² along a duct of 0.2 m², of which only the last is in the room. */
    @Test
    void aGrilleInTheSideOfADuctTakesOnlyTheShareOfItsOwnArea() {
        Part duct = room.supply()
                .rectangular(0.5, 0.4)
                .toBend(0.5, 0, 0)
                .toBend(0, -10, 0)
                .toBend(0, 0, -1)
                .duct(0, 9.6, 0)
                .last();
        Part last = DuctRun.from(level, duct, SUPPLY, -1.5, 3.1, 1.7)
                .rectangular(0.5, 0.4)
                .toBend(0, 0.5, 0)
                .toTerminal("Diffuser", 3, 0, 0);
        String settings = "equipment: [{match: Fan, ductPowerDbA: 90}]\n" + QUIET_TERMINALS;
        double aloneDbA = terminalPathDbA(result(settings));
        for (int grille = 0; grille < 5; grille++) {
            duct.feeds(level.airTerminal("Louvre", Solid.box(-1.76, -5 + grille, 1.65, 0.02, 0.2, 0.1)));
        }
        assertThat(last.globalId())
                .isEqualTo(
                        result(settings).ducts().terminals().get(0).identity().globalId());
        assertThat(aloneDbA - terminalPathDbA(result(settings)))
                .isCloseTo(5 * 10 * Math.log10(0.22 / 0.2), within(0.3));
    }

    private static double terminalPathDbA(EquipmentResult result) {
        return result.sources().stream()
                .flatMap(source -> source.paths().stream())
                .filter(path -> path.description().equals("Fan noise, from the terminals"))
                .findFirst()
                .orElseThrow()
                .levelDbA();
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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProxyGrilleInTheSideOfACappedDuctIsATerminal(boolean ports) {
        Part duct = room.supply().rectangular(0.3, 0.2).duct(9, 0, 0).last();
        Part grille = level.proxy("Grille 300x100", Solid.box(3, 3.45, 2.58, 0.3, 0.1, 0.02));
        if (ports) {
            duct.feeds(grille);
        }
        assertThat(result(LOUD_FAN + "ventilation: [{match: Duct, end: capped}]")
                        .ducts()
                        .terminals())
                .hasSize(1);
    }

    @Test
    void insulationThatIsExportedAsAProxyIsNoSecondDuct() {
        room.supply().toJunction(6, 0, 0).toTerminal("Diffuser", 0, 1, 0);
        double bareDbA = result(LOUD_FAN).ducts().levelDbA();
        level.proxy(
                "Duct Insulation:Duct Wrap:1",
                Solid.bar(new double[] {-2, 3.5, 2.7}, new double[] {3.9, 3.5, 2.7}, 0.25, 0));
        assertThat(result(LOUD_FAN).ducts().levelDbA()).isEqualTo(bareDbA);
    }

    @Test
    void aUnitThatIsDrawnInSectionsGivesEachSideItsWholePower() throws IOException {
        Part coil = level.proxy("Heater", Solid.box(-2, 3.2, 2.4, 0.5, 0.6, 0.6));
        room.fan().feeds(coil);
        DuctRun.from(level, coil, SUPPLY, -1.5, 3.5, 2.7).toTerminal("Diffuser", 4, 0, 0);
        double aloneDbA = terminalPathDbA(result(LOUD_FAN));
        DuctRun.from(level, coil, new DuctRun.Air("Extract air", false), -1.75, 3.8, 2.7)
                .toTerminal("Louvre", 0, 8, 0);
        Path model = DuctedRoom.withoutPorts(room.box().model().write(folder.resolve("sections.ifc")), folder);
        assertThat(terminalPathDbA(classroom(Checks.assess(Checks.open(model), LOUD_FAN))))
                .isCloseTo(aloneDbA, within(0.1));
    }

    /** Each run has two bends with no duct between them, and these touch the bends of the other run. */
    @Test
    void twoRunsThatTouchAreNotJoined() throws IOException {
        for (double y : new double[] {3.35, 3.65}) {
            DuctRun.Air air = new DuctRun.Air("L" + y, true);
            DuctRun run = DuctRun.from(level, room.fan(), air, -2, y, 2.7).rectangular(0.3, 0.3);
            run.toBend(4, 0, 0).last().body(steppedBox(1.85, y - 0.15, 2.55));
            Part second = DuctRun.from(level, room.fan(), air, 2, y, 1.4)
                    .rectangular(0.3, 0.3)
                    .toBend(0, 0, 1)
                    .last();
            second.body(steppedBox(1.85, y - 0.15, 2.25));
            level.airTerminal("Diffuser", Solid.box(1.9, y - 0.1, 1.3, 0.2, 0.2, 0.1));
        }
        Path model = DuctedRoom.withoutPorts(room.box().model().write(folder.resolve("pair.ifc")), folder);
        assertThat(classroom(Checks.assess(Checks.open(model), LOUD_FAN))
                        .ducts()
                        .terminals())
                .hasSize(2)
                .allMatch(terminal -> terminal.fan() != null);
    }

    /** With more corners in its sides than in its openings, as a curved bend has. */
    private static Solid steppedBox(double x, double y, double z) {
        List<double[]> corners = new ArrayList<>();
        double[] outline = {0, 0, 0.3, 0, 0.3, 0.1, 0.29, 0.15, 0.3, 0.2, 0.3, 0.3, 0, 0.3};
        int count = outline.length / 2;
        List<int[]> faces = new ArrayList<>(List.of(
                IntStream.range(0, count).toArray(),
                IntStream.range(0, count).map(at -> 2 * count - 1 - at).toArray()));
        for (int at = 0; at < 2 * count; at++) {
            corners.add(new double[] {
                x + outline[2 * (at % count)], at < count ? y : y + 0.3, z + outline[2 * (at % count) + 1]
            });
        }
        IntStream.range(0, count)
                .forEach(at -> faces.add(new int[] {at, at + count, (at + 1) % count + count, (at + 1) % count}));
        return Solid.faceted(corners, faces);
    }

    /** A stub of 0.2 m has three possible axes, and the bounds of the turned fan hold both ends of two. */
    @Test
    void aShortDuctOnAFanThatIsTurnedKeepsItsAxis() {
        room.fan().body(Solid.prism(2.2, 1, -2, 2.5, -2, 4.5, -5, 4.5, -5, 2.5));
        room.supply().rectangular(0.5, 0.4).duct(0.2, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        double squareDbA = result(LOUD_FAN).ducts().levelDbA();
        room.box().model().rotated(35);
        Assessment turned = room.assess(folder, LOUD_FAN);
        assertThat(turned.diagnostics())
                .noneMatch(diagnostic -> diagnostic.code().equals("duct-loose-end"));
        assertThat(classroom(turned).ducts().levelDbA()).isCloseTo(squareDbA, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 45})
    void aSlotDiffuserBesideAWallStaysInItsRoomWhenTheBuildingIsTurned(int degrees) {
        level.space("2", "Store", Solid.box(8.2, 0, 0, 3, 7, 3));
        room.box().model().rotated(degrees);
        room.supply().toTerminal("Diffuser", 9.7, 0, 0).body(Solid.box(7.7, 2.5, 2.5, 0.15, 2, 0.35));
        assertThat(result(LOUD_FAN).ducts().terminals()).hasSize(1);
    }

    @Test
    void soundPassesASectionOfAnAirHandlerThatHasNoFan() {
        Part section = level.airHandler("Filter section", Solid.box(-2, 3.2, 2.4, 0.5, 0.6, 0.6))
                .predefinedType("AIRHANDLER")
                .input("Silent", true)
                .input("DuctPowerDbA", 0);
        room.fan().feeds(section);
        DuctRun.from(level, section, SUPPLY, -1.5, 3.5, 2.7).toTerminal("Diffuser", 4, 0, 0);
        assertThat(verdict(LOUD_FAN + QUIET_TERMINALS)).isEqualTo(Verdict.FAIL);
    }

    /** Without an air flow, that in the sheet is 2.5 m/s in the neck. */
    @Test
    void aBentFlexibleDuctHasTheBoreOfItsBodyAndNotThatOfTheMain() {
        DuctRun hose = room.supply().rectangular(0.5, 0.3).duct(5, 0, 0).flexible(0.8, 0, 0);
        hose.last()
                .body(quarterRing(3, 3.5, 2.7, 0.8, 0.16))
                .feeds(level.airTerminal("Diffuser", Solid.box(3.5, 3.2, 1.8, 0.6, 0.6, 0.1)));
        assertThat(flowsLPerS(result("")).get(0)).isCloseTo(2500 * Math.PI * 0.08 * 0.08, within(4.0));
    }

    /** A tube that starts eastward at this point, and bends down. */
    private static Solid quarterRing(double x, double y, double z, double radiusM, double boreM) {
        int sides = 24;
        int rings = 8;
        List<double[]> corners = new ArrayList<>();
        List<int[]> faces = new ArrayList<>();
        for (int ring = 0; ring <= rings; ring++) {
            double turn = Math.PI / 2 * ring / rings;
            for (int side = 0; side < sides; side++) {
                double round = 2 * Math.PI * side / sides;
                double outM = radiusM + boreM / 2 * Math.cos(round);
                corners.add(new double[] {
                    x + outM * Math.sin(turn), y + boreM / 2 * Math.sin(round), z - radiusM + outM * Math.cos(turn)
                });
                int own = ring * sides + side;
                int next = ring * sides + (side + 1) % sides;
                if (ring < rings) {
                    faces.add(new int[] {own, own + sides, next + sides, next});
                }
            }
        }
        faces.add(IntStream.range(0, sides).toArray());
        faces.add(
                IntStream.range(0, sides).map(side -> corners.size() - 1 - side).toArray());
        return Solid.faceted(corners, faces);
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
