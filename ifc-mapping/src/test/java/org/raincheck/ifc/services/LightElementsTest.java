package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;

/** Stud walls, false walls, ceilings and casings. */
class LightElementsTest {
    private static final String THIRDS =
            Bands.NOMINAL_HZ.stream().map(hz -> hz + ":60").collect(Collectors.joining("; "));
    private static final MaterialLayer BOARD = layer("Plasterboard", 12.5);

    private final RoomBlock block = new RoomBlock(2, 2, 1);

    private Models.Checked checked(Setting... rules) {
        return Models.check(Models.read(block.model()), rules);
    }

    private Part onStudWall(double xM) {
        block.part("Wall 0.x1").layers(layer("OSB", 10), layer("Air", 90), BOARD);
        return block.level(0)
                .pump("Unit", Solid.box(xM, 2, 1.2, 0.3, 0.3, 0.3))
                .input("InstalledPowerDb", THIRDS)
                .input("Airborne", false);
    }

    /** Bailhache and Villot, Eq. 6: 60 + 10 lg 0.1 + 10 lg(4 × 2.77) - 10 lg 20,000 + 22. */
    @ParameterizedTest
    @EnumSource
    void aMeasuredStudWallRadiatesWhatItsFiguresSay(Propagation.Method method) {
        onStudWall(4.6).input("SupportFactorK", 20_000).input("SupportRadiationEfficiency", 0.1);
        Models.Checked checked = Models.check(
                Models.read(block.model()), Map.of("equipmentCriteria", "din-4109", "equipmentMethod", method.id()));
        assertThat(checked.in("0.1.0").rating().spectrum().db(Bands.indexOf(500)))
                .isCloseTo(39.4, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "4.6, 0.0.0, 0.1.0, SEA",
        "5.1, 0.1.0, 0.0.0, SEA",
        "4.6, 0.0.0, 0.1.0, PATHS",
        "5.1, 0.1.0, 0.0.0, PATHS"
    })
    void theSourcesSideOfAStudWallIsTheLouder(double xM, String own, String other, Propagation.Method method) {
        onStudWall(xM);
        Models.Checked checked = Models.check(Models.read(block.model()), Map.of("equipmentMethod", method.id()));
        assertThat(checked.dbA(own) - checked.dbA(other)).isBetween(5.0, 20.0);
    }

    @Test
    void aSourceOnAFalseWallIsAsLoudInItsRoomAsOnAnyBoards() {
        block.level(0)
                .pump("Unit", Solid.box(4.25, 2, 1.2, 0.3, 0.3, 0.3))
                .input("BlockedForceDb", Models.octaves(110))
                .input("Airborne", false)
                .input("Support", "wall");
        double onConcreteDbA = checked().dbA("0.0.0");
        block.level(0)
                .wall("False wall", Solid.box(4.55, 0.1, 0, 0.0125, 3.8, 2.77))
                .layers(BOARD);
        // The boards are 2,000 times as mobile as the concrete.
        assertThat(checked().dbA("0.0.0")).isGreaterThan(onConcreteDbA + 30);
    }

    @Test
    void aCeilingOfBoardsStopsTheSoundOfAPipeAboveIt() {
        block.level(0)
                .pipe("Drain", Solid.box(1, 2, 2.6, 2, 0.1, 0.1))
                .inSystem("Foul", "SEWAGE")
                .input("StructureBorne", false);
        Models.Checked bare = checked();
        Part ceiling = block.level(0)
                .ceiling("Ceiling", Solid.box(0.1, 0.1, 2.4, 4.8, 3.8, 0.0125))
                .layers(BOARD);
        assertThat(bare.dbA("0.0.0") - checked().dbA("0.0.0")).isBetween(10.0, 20.5);
        ceiling.layers(layer("Generic", 12.5));
        assertThat(checked().in("0.0.0").rating().loudestDbA())
                .isCloseTo(bare.in("0.0.0").rating().loudestDbA(), within(0.2));
    }

    @Test
    void aCeilingOfBoardsLessensWhatTheFloorAboveRadiates() {
        block.pump("Pump", 1, 0, 0).input("InstalledPowerDb", THIRDS).input("Airborne", false);
        double bareDbA = checked().dbA("0.0.0");
        block.level(0)
                .ceiling("Ceiling", Solid.box(0.1, 0.1, 2.4, 4.8, 3.8, 0.0125))
                .layers(BOARD);
        assertThat(bareDbA - checked().dbA("0.0.0")).isBetween(1.0, 10.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4.7, 4.2})
    void aCasingStopsTheSoundOfAStackWhetherItIsALeafOfTheWallOrNot(double xM) {
        block.level(0)
                .pipe("Stack", Solid.cylinder(4.82, 2, 0.1, 0.055, 2.5))
                .inSystem("Foul", "SEWAGE")
                .input("StructureBorne", false);
        block.part("0.0.0").body(Solid.box(0.1, 0.1, 0, 4.8, 3.8, 2.77));
        double bareDbA = checked().dbA("0.0.0");
        block.part("0.0.0").body(Solid.box(0.1, 0.1, 0, xM - 0.1, 3.8, 2.77));
        block.level(0).wall("Casing", Solid.box(xM, 0.1, 0, 0.0125, 3.8, 2.77)).layers(BOARD);
        assertThat(bareDbA - checked().dbA("0.0.0")).isBetween(8.0, 30.0);
    }
}
