package org.raincheck.ifc.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Progress;
import org.raincheck.building.Box;
import org.raincheck.building.Building;
import org.raincheck.building.Point;
import org.raincheck.building.RoomSide;
import org.raincheck.building.StackItem;
import org.raincheck.building.Structure;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.ifc.IfcBuilding;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;

/** Rain and equipment take the same elements for a room's west wall, whose inner face lies at x = 0.1 m. */
class OneReadingOfWallsTest {
    private static final String WEST = "Wall 0.x0";
    private static final double HEIGHT_M = RoomBlock.STOREY_M - 0.2;

    private final RoomBlock block = new RoomBlock(1, 1, 1);

    @ParameterizedTest
    @CsvSource({"0, true", "0.1, true", "0.2, true", "0.3, true", "0.44, true", "0.46, false", "0.8, false"})
    void anOuterLeafBelongsToTheWallUpToTheSameGap(double gapM, boolean belongs) {
        block.level(0).wall("Outer leaf", Solid.box(-0.2 - gapM, 0, 0, 0.1, 4, HEIGHT_M));

        assertWestWallIs(belongs ? Set.of(WEST, "Outer leaf") : Set.of(WEST));
    }

    @Test
    void aWallOfAMetreIsOnePlate() {
        block.part(WEST).body(Solid.box(-1, 0, 0, 1.1, 4, HEIGHT_M));

        assertWestWallIs(Set.of(WEST));
        assertThat(structure().plates()).hasSize(6);
    }

    @Test
    void aWallDrawnWithTheSlabToolIsAWall() {
        block.part(WEST).body(null);
        block.level(0).floor("Upright slab", Solid.box(-0.1, 0, 0, 0.2, 4, HEIGHT_M));

        assertWestWallIs(Set.of("Upright slab"));
    }

    @Test
    void anElementOfAnyClassCanBeGivenTheRoleOfAWall() {
        block.part(WEST).body(null);
        block.level(0)
                .beam("Deep beam", Solid.box(-0.1, 0, 0, 0.2, 4, HEIGHT_M))
                .input("Role", "Wall");

        assertWestWallIs(Set.of("Deep beam"));
    }

    @Test
    void aMisspeltRoleLeavesAWallAWall() {
        block.part(WEST).input("Role", "wal");

        assertWestWallIs(Set.of(WEST));
    }

    /** A wall with two short legs, whose outer faces lie 1 m apart. */
    @Test
    void theLegsOfAWallAreNotTheFacesOfAThickOne() {
        block.part(WEST).body(null);
        Part whole = block.level(0).wall("Comb", null);
        for (Solid piece : List.of(
                Solid.box(-0.1, 0, 0, 0.2, 4, HEIGHT_M),
                Solid.box(-1.1, 1.5, 0, 1, 0.2, HEIGHT_M),
                Solid.box(-1.1, 2.3, 0, 1, 0.2, HEIGHT_M))) {
            block.level(0).beam("Piece", piece).partOf(whole);
        }

        assertThat(structure().plates())
                .filteredOn(plate -> plate.wall() && plate.centre().xM() < -0.3)
                .extracting(plate -> plate.stack().get(0).thicknessM())
                .containsExactly(0.2, 0.2);
    }

    @Test
    void aLeafOnTheFarSideBringsAWallNoNearerToASource() {
        block.level(0).wall("Outer leaf", Solid.box(-0.6, 0, 0, 0.1, 4, HEIGHT_M));
        Point source = new Point(0.6, 0.4, 1.4);
        Structure structure = structure();

        assertThat(structure.locator().near(new Box(source, source), 1))
                .extracting(nearby -> structure
                        .plates()
                        .get(nearby.plate())
                        .element()
                        .identity()
                        .name())
                .containsExactly("Wall 0.y0", WEST);
    }

    /** The space ends at a false wall that covers the first quarter of the real one. */
    @Test
    void aRoomFacesAWallThroughAFalseWallBeforePartOfIt() {
        block.level(0).wall("False wall", Solid.box(0.5, 0.1, 0, 0.1, 1, HEIGHT_M));
        block.part("0.0.0").body(Solid.box(0.6, 0.1, 0, 4.3, 1, HEIGHT_M));

        assertThat(structure().plates())
                .filteredOn(plate -> plate.element().identity().name().equals(WEST))
                .anyMatch(plate -> !plate.facings().isEmpty());
    }

    private void assertWestWallIs(Set<String> elements) {
        Building building = building();

        assertThat(building.sides().apply(building.rooms().get(0)))
                .filteredOn(side -> side.position() == RoomSide.Position.WALL && Math.round(side.azimuthDeg()) == 270)
                .extracting(side -> names(side.stack()))
                .containsExactly(elements);
        assertThat(building.services().structure().plates())
                .filteredOn(plate -> plate.wall()
                        && plate.centre().xM() < 0.1
                        && !plate.facings().isEmpty())
                .extracting(plate -> names(plate.stack()))
                .containsExactly(elements);
    }

    private static Set<String> names(List<StackItem> stack) {
        return stack.stream().map(item -> item.element().identity().name()).collect(Collectors.toSet());
    }

    private Structure structure() {
        return building().services().structure();
    }

    private Building building() {
        IfcFile file = IfcFile.of("model.ifc", block.model().bytes(), Progress.NONE);
        return IfcBuilding.of(List.of(file), GeometryEngine.named("embedded"), Progress.NONE)
                .building();
    }
}
