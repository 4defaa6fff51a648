package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.raincheck.ifc.Mapped.across;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.names;
import static org.raincheck.ifc.Mapped.room;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.raincheck.base.Numbers;
import org.raincheck.building.Building;
import org.raincheck.building.RoomSide.Position;
import org.raincheck.building.StackItem;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.Solid;

class SidesTest {
    private final BoxRoom box = box();
    private final Level level = box.level();

    private List<String> sides(String number) {
        Building building = building(box.model());
        return building.sides().apply(room(building, number)).stream()
                .map(side -> side.position() + " " + names(side.stack()) + " " + Numbers.brief(side.areaM2(), 2)
                        + (side.position() == Position.WALL ? " at " + Numbers.brief(side.azimuthDeg(), 0) : "")
                        + (side.neighbour() == null
                                ? ""
                                : " to " + side.neighbour().name())
                        + (side.outdoors() ? " outdoors" : ""))
                .toList();
    }

    @Test
    void aBoxWithAWindowAndADoor() {
        level.window("Window", Solid.box(1, -0.15, 1, 2, 0.05, 1.5))
                .fills(box.walls().get(0), Solid.box(1, -0.3, 1, 2, 0.4, 1.5));
        level.door("Door", Solid.box(8.1, 1, 0, 0.05, 1, 2));

        assertThat(sides("1"))
                .containsExactlyInAnyOrder(
                        "WALL [South wall] 21 at 180 outdoors",
                        "WALL [Window] 3 at 180 outdoors",
                        "WALL [East wall] 19 at 90 outdoors",
                        "WALL [Door] 2 at 90 outdoors",
                        "WALL [North wall] 24 at 0 outdoors",
                        "WALL [West wall] 21 at 270 outdoors",
                        "FLOOR [Floor] 56",
                        "TOP [Roof] 56 outdoors");
    }

    @Test
    void theQuickSurveyKeepsDoorsToNeighboursAndTheTopOverACeiling() {
        level.space("2", "Store", Solid.box(8.2, 0, 0, 3, 4, 3));
        level.door("Door", Solid.box(8.1, 1, 0, 0.05, 1, 2));
        level.window("Window", Solid.box(1, -0.15, 1, 2, 0.05, 1.5));
        box.ceiling(0.4);
        Building building = building(box.model());

        assertThat(building.sides().withDoorsOrCeiling(room(building, "1")))
                .extracting(side -> names(side.stack()).toString())
                .containsOnly("[East wall]", "[Door]", "[Roof, Ceiling]");
    }

    @Test
    void neighboursBesideAndAbove() {
        level.space("2", "Store", Solid.box(8.2, 0, 0, 3, 4, 3));
        level.space("3", "Office", across(3.2, 3));
        level.roofSlab("Top", across(6.2, 0.2));
        box.ceiling(0.4);

        assertThat(sides("1"))
                .contains(
                        "WALL [East wall] 12 at 90 to 2",
                        "WALL [East wall] 9 at 90 outdoors",
                        "TOP [Roof, Ceiling] 56 to 3");
        assertThat(sides("2")).contains("WALL [East wall] 12 at 270 to 1");
        assertThat(sides("3")).contains("FLOOR [Ceiling, Roof] 56 to 1");
    }

    @Test
    void theLeavesOfAWallFormOneStackWithItsCavity() {
        level.wall("Outer leaf", Solid.box(0, 7.3, 0, 8, 0.1, 3));
        Building building = building(box.model());

        assertThat(building.sides().apply(room(building, "1")))
                .filteredOn(side -> side.stack().size() == 2)
                .singleElement()
                .satisfies(side -> assertThat(side.stack())
                        .extracting(StackItem::thicknessM, StackItem::voidInsideM)
                        .containsExactly(tuple(0.1, 0.1), tuple(0.2, 0.0)));
    }

    @Test
    void aShaftWithoutASpaceIsNotOutdoorsButEavesAre() {
        box.roof().body(Solid.box(-1, -0.2, 3, 11, 7.4, 0.2));
        level.wall("Shaft wall", Solid.box(9.5, 0, 0, 0.2, 7, 3));

        assertThat(sides("1")).contains("WALL [East wall] 21 at 90", "WALL [West wall] 21 at 270 outdoors");
    }

    @Test
    void aWallIsOutdoorsThoughAPorchCoversItsMiddle() {
        box.roof().body(Solid.box(-1, -0.2, 3, 11, 7.4, 0.2));
        level.wall("Porch wall", Solid.box(9.5, 2, 0, 0.2, 3, 3));
        assertThat(sides("1")).contains("WALL [East wall] 21 at 90 outdoors");
    }

    @Test
    void aSpaceDrawnToTheCentreOfItsWallsStillHasThem() {
        box.space().body(Solid.box(-0.1, 0, 0, 8.2, 7, 3));

        assertThat(sides("1")).contains("WALL [East wall] 21 at 90 outdoors");
    }
}
