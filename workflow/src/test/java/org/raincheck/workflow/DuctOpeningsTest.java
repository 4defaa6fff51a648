package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** Which room a terminal or a loose end opens into. */
class DuctOpeningsTest extends DuctCase {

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

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 45})
    void aSlotDiffuserBesideAWallStaysInItsRoomWhenTheBuildingIsTurned(int degrees) {
        level.space("2", "Store", Solid.box(8.2, 0, 0, 3, 7, 3));
        room.box().model().rotated(degrees);
        room.supply().toTerminal("Diffuser", 9.7, 0, 0).body(Solid.box(7.7, 2.5, 2.5, 0.15, 2, 0.35));
        assertThat(result(LOUD_FAN).ducts().terminals()).hasSize(1);
    }

    @Test
    void terminalsThatMostlyMissTheBuildingKeepARoomWithoutOneFromPassing() {
        room.supply().toBend(0.5, 0, 0).toBend(0, 8, 0).toTerminal("Diffuser", 0, 0, -0.3);
        assertThat(verdict(SILENT_FAN + QUIET_TERMINALS)).isEqualTo(Verdict.NOT_ASSESSED);
    }
}
