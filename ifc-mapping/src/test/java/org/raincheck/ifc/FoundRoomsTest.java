package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.across;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.codes;
import static org.raincheck.ifc.Mapped.stacks;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Building;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.fixtures.step.Snippet;

class FoundRoomsTest {
    private final BoxRoom box = Mapped.box().withoutSpace();
    private final Level level = box.level();

    private List<Room> rooms() {
        return building(box.model()).rooms();
    }

    private static void walls(Level storey, double heightM) {
        storey.wall("South", Solid.box(-0.2, -0.2, 0, 8.4, 0.2, heightM));
        storey.wall("North", Solid.box(-0.2, 7, 0, 8.4, 0.2, heightM));
        storey.wall("West", Solid.box(-0.2, 0, 0, 0.2, 7, heightM));
        storey.wall("East", Solid.box(8, 0, 0, 0.2, 7, heightM));
    }

    @Test
    void wallsAndSlabsMakeARoom() {
        assertThat(rooms()).singleElement().satisfies(room -> {
            assertThat(room.isFound()).isTrue();
            assertThat(room.floorAreaM2()).isCloseTo(56, CLOSE);
            assertThat(room.volumeM3()).isCloseTo(168, CLOSE);
            assertThat(stacks(room)).containsExactly(List.of("Roof"));
        });
        assertThat(codes(building(box.model()).diagnostics())).containsExactly("rooms-found");
    }

    @Test
    void anySeededPartitionGivesItsTwoRoomsWhereverTheBuildingStands() {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            BoxRoom divided = Mapped.box().withoutSpace();
            double atM = 1 + 2.5 * random.nextDouble();
            double jointM = 0.2 * random.nextDouble();
            divided.level().wall("Partition", Solid.box(atM, jointM, 0, 0.1, 7 - jointM, 3));
            divided.model()
                    .rotated(360 * random.nextDouble())
                    .movedTo(1e6 * random.nextDouble(), 6e6 * random.nextDouble());

            List<Double> areasM2 = building(divided.model()).rooms().stream()
                    .map(Room::floorAreaM2)
                    .sorted()
                    .toList();

            assertThat(areasM2).hasSize(2);
            assertThat(areasM2.get(0)).isCloseTo(7 * atM, within(0.1));
            assertThat(areasM2.get(1)).isCloseTo(7 * (7.9 - atM), within(0.1));
        }
    }

    @Test
    void aScreenDividesNothing() {
        level.wall("Screen", Solid.box(3, 0, 0, 0.05, 7, 2));

        assertThat(rooms()).hasSize(1);
    }

    @Test
    void aRoomKeepsItsIdWhenTheModelMovesAndGrows() {
        Identity before = rooms().get(0).identity();
        box.model().rotated(40).unit(LengthUnit.MILLIMETRE);
        Level upper = box.model().storey("Upper", 3.2);
        walls(upper, 3);
        upper.roofSlab("Top", across(3, 0.2));

        assertThat(rooms()).hasSize(2).first().satisfies(room -> {
            assertThat(room.identity().globalId()).isEqualTo(before.globalId());
            assertThat(room.identity().name()).isEqualTo(before.name());
            assertThat(room.patches()).isEmpty();
        });
    }

    @Test
    void theVolumeFollowsAPitchedRoof() {
        box.roof().body(Solid.section(0, 8, 0, 3, 3.5, 5, 7, 3, 7, 3.1, 3.5, 5.1, 0, 3.1));

        assertThat(rooms().get(0).volumeM3()).isCloseTo(56 * 4, within(0.1));
    }

    @Test
    void aLoftWithoutDoorOrWindowStaysAVoid() {
        Level loft = loft(box, 1);

        assertThat(rooms())
                .singleElement()
                .satisfies(room -> assertThat(stacks(room)).containsOnly(List.of("Pitched", "Roof")));

        loft.door("Door", Solid.box(8.05, 3, 0, 0.05, 0.9, 2));
        assertThat(rooms()).hasSize(2);
    }

    @Test
    void aStoreyWithoutSpacesGetsRoomsThatKeepTheRainOff() {
        BoxRoom spaced = Mapped.box();
        spaced.roof().predefinedType("FLOOR");
        Level upper = spaced.model().storey("Upper", 3.2);
        walls(upper, 3);
        upper.roofSlab("Top", across(3, 0.2));

        List<Room> rooms = building(spaced.model()).rooms();

        assertThat(rooms).extracting(Room::isFound).containsExactly(false, true);
        assertThat(rooms).extracting(room -> room.storey().name()).containsExactly("Ground floor", "Upper");
        assertThat(rooms.get(0).patches()).isEmpty();
    }

    @Test
    void aDoorwayIsClosedButAMissingWallLeavesFloorInNoRoom() {
        level.wall("Partition", Solid.box(3, 0, 0, 0.1, 7, 3));
        box.walls().get(1).body(Solid.box(8, 0, 0, 0.2, 6, 3));
        assertThat(rooms()).hasSize(2);

        box.walls().get(1).body(Solid.box(8, 0, 0, 0.2, 2, 3));
        Building building = building(box.model());
        assertThat(building.rooms()).hasSize(1);
        assertThat(building.diagnostics())
                .anyMatch(found ->
                        found.code().equals("floor-without-room") && found.severity() == Diagnostic.Severity.GAP);
    }

    @Test
    void aRoomThatLacksItsSpaceAmongOthersIsAGap() {
        level.wall("Partition", Solid.box(3, 0, 0, 0.1, 7, 3));
        level.space("1", "Office", Solid.box(0, 0, 0, 3, 7, 3));

        assertThat(building(box.model()).diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.GAP);
            assertThat(found.finding()).contains("34.3 m²");
        });
    }

    @Test
    void aWcNamesASmallRoomButNoLargeOne() {
        level.wall("Partition", Solid.box(1.5, 0, 0, 0.1, 7, 3));
        level.toilet("Pan", Solid.box(0.2, 1, 0, 0.4, 0.6, 0.4));
        level.toilet("Pan", Solid.box(5, 1, 0, 0.4, 0.6, 0.4));

        assertThat(rooms())
                .allSatisfy(room ->
                        assertThat(room.identity().longName()).isEqualTo(room.floorAreaM2() < 15 ? "Toilet" : ""))
                .hasSize(2);
    }

    @Test
    void aLabelNamesARoom() {
        assertThat(labelled("Library")).isEqualTo("Library");
        assertThat(labelled("Store", "1.07")).isEqualTo("Store");
    }

    @Test
    void aNoteBesideAnUnknownNameDoesNotExemptTheRoom() {
        assertThat(labelled("Maths", "Cupboard")).isEmpty();
    }

    private String labelled(String... labels) {
        Snippet snippet = new Snippet();
        for (String label : labels) {
            snippet.expand("[Annotation 'a',$,$,$,$,[LocalPlacement $,[Axis2Placement3D <1 1 0>,$,$]],"
                    + Snippet.shape(
                            "Annotation", "[TextLiteral '" + label + "',[Axis2Placement3D <2 2 0>,$,$],.RIGHT.]")
                    + "]");
        }
        String text = box.model().text();
        int end = text.lastIndexOf("ENDSEC;");

        return building(text.substring(0, end) + snippet.records() + text.substring(end))
                .rooms()
                .get(0)
                .identity()
                .longName();
    }

    @Test
    void aStructuralModelHasNoRooms() {
        for (int bay = 1; bay < 7; bay++) {
            level.beam("Beam", Solid.box(bay, 0, 2.6, 0.2, 7, 0.4));
        }

        assertThat(codes(building(box.model()).diagnostics())).containsExactly("no-spaces");
    }

    /** An upper storey whose roof rises 2.5 m from eaves of this height. */
    private static Level loft(BoxRoom below, double eavesM) {
        below.roof().predefinedType("FLOOR");
        Level loft = below.model().storey("Loft", 3.2);
        walls(loft, eavesM + 2.5);
        loft.roofSlab(
                "Pitched",
                Solid.section(
                        0,
                        8,
                        0,
                        eavesM,
                        3.5,
                        eavesM + 2.5,
                        7,
                        eavesM,
                        7,
                        eavesM + 0.1,
                        3.5,
                        eavesM + 2.6,
                        0,
                        eavesM + 0.1));
        return loft;
    }

    private static List<Diagnostic.Severity> bareFloors(BoxRoom built) {
        return building(built.model()).diagnostics().stream()
                .filter(found -> found.code().equals("floor-without-room"))
                .map(Diagnostic::severity)
                .toList();
    }

    @Test
    void aStairMakesARoomOfALoft() {
        loft(box, 1);
        assertThat(bareFloors(box)).containsExactly(Diagnostic.Severity.WARNING);

        level.stair("Stair", Solid.box(2, 3, 0, 3, 1, 3.2));
        assertThat(rooms()).hasSize(2);
    }

    @Test
    void aFullStoreyUnderAPitchedRoofIsNoLoft() {
        loft(box, 2.5);

        assertThat(rooms())
                .hasSize(2)
                .last()
                .satisfies(room -> assertThat(room.volumeM3()).isCloseTo(56 * 3.75, within(0.1)));
    }

    @Test
    void aRooflightWithoutAnOpeningLightsALoft() {
        loft(box, 1).window("Rooflight", Solid.section(2, 1, 0.7, 1.6, 1.4, 2.1, 1.4, 2.13, 0.7, 1.63));

        assertThat(rooms()).hasSize(2);
    }

    @Test
    void aLoftWithAWindowAboveTheSpacesIsAGap() {
        BoxRoom spaced = Mapped.box();
        loft(spaced, 1).window("Window", Solid.box(8.05, 3, 0.9, 0.05, 1, 1.2));

        assertThat(bareFloors(spaced)).containsExactly(Diagnostic.Severity.GAP);
        assertThat(stacks(building(spaced.model()).rooms().get(0))).containsOnly(List.of("Pitched", "Roof"));
    }

    @Test
    void aRoomWalledOffOnAGalleryIsFound() {
        for (double depthM = 1.5; depthM < 4; depthM++) {
            BoxRoom hall = Mapped.box().withoutSpace();
            walls(hall.level(), 8);
            hall.roof().body(across(8, 0.2));
            hall.level().floor("Gallery", Solid.box(0, 0, 2.8, depthM, 7, 0.2));
            assertThat(building(hall.model()).rooms()).hasSize(1);

            hall.level().wall("Partition", Solid.box(depthM - 0.1, 0, 3, 0.1, 7, 5));
            List<Room> rooms = building(hall.model()).rooms();

            assertThat(rooms).hasSize(2);
            double volumeM3 = (depthM - 0.1) * 7 * 5;
            assertThat(rooms).anySatisfy(room -> assertThat(room.volumeM3()).isCloseTo(volumeM3, within(0.1)));
        }
    }

    @Test
    void aRooflessRoomIsAGapInAModelWithoutDoors() {
        box.roof().body(Solid.box(-0.2, -0.2, 3, 3.3, 7.4, 0.2));
        level.wall("Partition", Solid.box(3, 0, 0, 0.1, 7, 3));

        assertThat(rooms())
                .hasSize(2)
                .anyMatch(room -> codes(room.diagnostics()).contains("no-roof"));
    }

    @Test
    void aRoomWithoutSpaceOrDoorIsAGapWhateverSpaceLacksAShape() {
        level.wall("Partition", Solid.box(3, 0, 0, 0.1, 7, 3));
        level.space("1", "Office", Solid.box(0, 0, 0, 3, 7, 3));
        level.door("Door", Solid.box(-0.15, 3, 0, 0.05, 0.9, 2));
        assertThat(bareFloors(box)).containsExactly(Diagnostic.Severity.GAP);

        level.space("2", "Yard", null).predefinedType("EXTERNAL");
        level.space("3", "Store", null);
        assertThat(bareFloors(box)).containsExactly(Diagnostic.Severity.GAP);
    }

    @Test
    void aRoofThatIsNamedLikeAStairCoversItsRoom() {
        box.roof().body(null);
        level.roofSlab("Trap 106", across(3, 0.2));

        assertThat(rooms())
                .singleElement()
                .satisfies(room -> assertThat(stacks(room)).containsExactly(List.of("Trap 106")));
    }
}
