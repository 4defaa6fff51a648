package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.building.Structure;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Solid;

class StructureTest {
    /** A block of 2 × 2 × 2 rooms has 36 faces; of its 54 edges, 24 are corners, 24 tees and 6 crosses. */
    @ParameterizedTest
    @CsvSource({"0, 0", "33, 0", "117, 5400000"})
    void aBlockOfRoomsIsCutAtEveryJunction(double rotationDeg, double northM) {
        Structure structure = Models.services(
                        new RoomBlock(2, 2, 2).model().rotated(rotationDeg).movedTo(northM / 10, northM))
                .structure();

        assertThat(structure.plates()).hasSize(36);
        assertThat(structure.junctions().stream()
                        .collect(Collectors.groupingBy(
                                junction -> junction.arms().size(), Collectors.counting())))
                .isEqualTo(Map.of(2, 24L, 3, 24L, 4, 6L));
        assertThat(structure.plates().stream().filter(Structure.Plate::onGround))
                .hasSize(4);
        assertThat(structure.plates().stream().filter(plate -> plate.facings().size() == 2))
                .hasSize(12);
        assertThat(structure.openings()).isEmpty();
    }

    @Test
    void aRoomFacesItsOwnSurfaces() {
        Structure structure = Models.services(new RoomBlock(1, 1, 1).model()).structure();
        double heightM = RoomBlock.STOREY_M - 0.2;

        assertThat(structure.plates().stream()
                        .flatMap(plate -> plate.facings().stream())
                        .mapToDouble(Structure.Facing::areaM2)
                        .sum())
                .isCloseTo(2 * 20 + 18 * heightM, withinPercentage(2));
        assertThat(structure.junctions().stream()
                        .mapToDouble(Structure.Junction::lengthM)
                        .sum())
                .isCloseTo(2 * 18 + 4 * heightM, withinPercentage(2));
    }

    @Test
    void aScreedAndALiningJoinTheStackOfWhatTheyCover() {
        RoomBlock block = new RoomBlock(1, 1, 1);
        block.level(0).floor("Screed", Solid.box(0.1, 0.1, 0, 4.8, 3.8, 0.06));
        block.level(0).wall("Lining", Solid.box(0.15, 0.1, 0, 0.025, 3.8, 2.7));

        List<Structure.Plate> plates =
                Models.services(block.model()).structure().plates();

        assertThat(plates).hasSize(6);
        assertThat(plates.stream()
                        .filter(plate -> plate.stack().size() > 1)
                        .map(plate -> plate.stack().stream()
                                .map(item -> item.element().identity().name())
                                .sorted()
                                .toList()))
                .containsExactlyInAnyOrder(List.of("Floor 0", "Screed"), List.of("Lining", "Wall 0.x0"));
    }

    @Test
    void aWallThatRunsPastAFloorIsCutThere() {
        RoomBlock block = new RoomBlock(2, 1, 1);
        block.part("Wall 0.x0").body(Solid.box(-0.1, 0, 0, 0.2, 4, 2 * RoomBlock.STOREY_M - 0.2));
        block.part("Wall 1.x0").body(null);

        Structure structure = Models.services(block.model()).structure();

        assertThat(structure.plates()).hasSize(11);
        assertThat(structure.junctions().stream()
                        .filter(junction -> junction.arms().size() == 3))
                .hasSize(4);
    }

    @Test
    void roomsWithoutAWallBetweenThemAreOpenToEachOther() {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.part("Wall 0.x1").body(null);

        assertThat(Models.services(block.model()).structure().openings())
                .singleElement()
                .satisfies(gap -> assertThat(gap.areaM2()).isCloseTo(3.8 * 2.77, withinPercentage(5)));
    }
}
