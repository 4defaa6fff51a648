package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** How parts that are drawn as exporters draw them are told, sized and joined. */
class DuctJoiningTest extends DuctCase {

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
}
