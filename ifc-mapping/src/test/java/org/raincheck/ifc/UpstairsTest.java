package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.across;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.classroom;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;
import static org.raincheck.ifc.Mapped.stacks;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.building.Building;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** The box's lid is a floor slab here, with a space on it from 3.2 m. */
class UpstairsTest {
    private final BoxRoom box = box();
    private final Level level = box.level();

    UpstairsTest() {
        box.roof().predefinedType("FLOOR");
    }

    private Part upstairs(String longName, double heightM) {
        level.roofSlab("Top", across(3.2 + heightM, 0.1));
        return level.space("2", longName, across(3.2, heightM));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Office", "Attic bedroom", "Garden", "Loft", "Roof bar", "Unnamed"})
    void aRoomKeepsTheOneBelowDry(String longName) {
        upstairs(longName, 3);

        Building building = building(box.model());

        assertThat(room(building, "1").patches()).isEmpty();
        assertThat(room(building, "1").diagnostics()).isEmpty();
        assertThat(room(building, "2").kind()).isEqualTo(Room.Kind.ROOM);
        assertThat(stacks(room(building, "2"))).containsExactly(List.of("Top"));
    }

    @Test
    void aSetBackStoreyLeavesATerraceButNotTheStripUnderItsWall() {
        level.space("2", "Office", Solid.box(0, 0, 3.2, 4, 7, 3));
        level.wall("Upper wall", Solid.box(4, 0, 3.2, 0.5, 7, 3));
        level.roofSlab("Top", Solid.box(0, 0, 6.2, 5, 7, 0.2));

        Room room = classroom(box);

        assertThat(room.roofPlanAreaM2()).isCloseTo(3.5 * 7, CLOSE);
        assertThat(stacks(room)).containsExactly(List.of("Roof"));
    }

    @Test
    void theGapBetweenTwoRoomsUpstairsIsDry() {
        level.space("2", "Office", Solid.box(0, 0, 3.2, 4, 7, 3));
        level.space("3", "Office", Solid.box(4.25, 0, 3.2, 3.75, 7, 3));
        level.roofSlab("Top", across(6.2, 0.2));

        assertThat(classroom(box).patches()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Dachboden,2", "Attic Space,2", "Roof,2", "Combles,2", "Space,0.8"})
    void rainNoisePassesThroughAnAttic(String longName, double heightM) {
        upstairs(longName, heightM);

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Top", "Roof"));
        assertThat(room.patches().get(0).attic()).extracting("name").isEqualTo("2");
        assertThat(room.patches().get(0).stack().get(0).voidInsideM()).isEqualTo(heightM);
        assertThat(room.roofPlanAreaM2()).isZero();
    }

    @Test
    void anInputDeclaresAnAttic() {
        upstairs("Office", 3).input("Kind", "Attic");

        assertThat(stacks(classroom(box))).containsExactly(List.of("Top", "Roof"));
    }

    @Test
    void aVoidWithoutASpaceIsPartOfTheRoof() {
        level.roofSlab("Top", across(5.2, 0.1));
        level.space("2", "BGF", across(0, 5.3));

        assertThat(stacks(classroom(box))).containsExactly(List.of("Top", "Roof"));
        assertThat(classroom(box).roofPlanAreaM2()).isCloseTo(56, CLOSE);
    }

    @Test
    void aSpaceWithoutAFloorShieldsNothing() {
        upstairs("Atrium void", 3);
        box.roof().opening(Solid.box(1, 1, 2.9, 4, 3, 0.5));

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Top"));
        assertThat(room.patches().get(0).planAreaM2()).isCloseTo(12, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"Roof,3.0", "Dachterrasse,3.2"})
    void anOpenAirSpaceShieldsNothing(String longName, double levelM) {
        level.space("2", longName, across(levelM, 3));
        box.rooflight(1, 1, 1, 1);

        Building building = building(box.model());

        assertThat(room(building, "2").kind()).isEqualTo(Room.Kind.OPEN_AIR);
        assertThat(gaps(room(building, "2"))).isEmpty();
        assertThat(room(building, "1").roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(room(building, "1").glazedPlanAreaM2()).isCloseTo(1, CLOSE);
        assertThat(room(building, "1").diagnostics()).isEmpty();
    }

    @Test
    void aRoomWithoutARoofLeavesBothInDoubt() {
        level.space("2", "Garden classroom", across(3.2, 3));

        Building building = building(box.model());

        assertThat(gaps(room(building, "2"))).containsExactly("no-roof");
        assertThat(gaps(room(building, "1"))).containsExactly("under-roofless-room");
    }

    @Test
    void rainThatComesIntoTheRoomUpstairsFallsOnItsFloor() {
        level.space("2", "Lounge", across(3.2, 3));
        level.roofSlab("Top", Solid.box(0, 0, 6.2, 6, 7, 0.2));

        assertThat(classroom(box).roofPlanAreaM2()).isCloseTo(14, CLOSE);
    }

    @Test
    void anUnnamedSpaceOnAProperRoofLeavesNoDoubtBelow() {
        box.roof().predefinedType("ROOF");
        level.space("2", "Area 12", across(3.2, 3));

        assertThat(classroom(box).diagnostics()).isEmpty();
        assertThat(classroom(box).roofPlanAreaM2()).isCloseTo(56, CLOSE);
    }

    @Test
    void aGrossVolumeIsKnownByItsNameOrByWhatFillsIt() {
        box.space().body(Solid.box(0, 0, 0, 4, 7, 3));
        level.space("2", "Office", Solid.box(4.1, 0, 0, 3.9, 7, 3));
        level.space("3", "Zone A", Solid.box(-0.2, -0.2, 0, 8.4, 7.4, 3.2));
        level.space("4", "GrossVolume", across(3.2, 3));

        Building building = building(box.model());

        assertThat(building.rooms())
                .extracting(Room::kind)
                .containsExactly(Room.Kind.ROOM, Room.Kind.ROOM, Room.Kind.GROSS_VOLUME, Room.Kind.GROSS_VOLUME);
        assertThat(room(building, "1").roofPlanAreaM2()).isCloseTo(28, CLOSE);
    }

    @Test
    void aHallWithAPodInItStaysARoom() {
        level.space("2", "Pod", Solid.box(1, 1, 0, 3, 3, 2.4));

        assertThat(classroom(box).kind()).isEqualTo(Room.Kind.ROOM);
        assertThat(classroom(box).roofPlanAreaM2()).isCloseTo(56, CLOSE);
    }

    @Test
    void theEavesOfALowPitchedRoofAreNoFloor() {
        box.roof().predefinedType("ROOF").body(Solid.pitched(0, 0, 3, 8, 3.5, 10, 0.05));
        level.roofSlab("North", Solid.pitched(0, 3.5, 3 + 3.5 * Math.tan(Math.toRadians(10)), 8, 3.5, -10, 0.05));
        level.space("2", "Office", across(3, 3));

        assertThat(wetM2(classroom(box))).isCloseTo(56, CLOSE);
    }

    @Test
    void aGalleryDrawnALittleHigherThanItsHallIsNotAboveIt() {
        box.space().body(across(0, 6));
        box.roof().body(across(6.2, 0.2));
        level.floor("Mezzanine", Solid.box(0, 0, 2.8, 8, 5, 0.2));
        level.space("2", "Gallery", Solid.box(0, 0, 3, 8, 5, 3.2));

        assertThat(classroom(box).roofPlanAreaM2()).isCloseTo(56, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"Storage,0.0125,56", "Storage,0.2,0", "Office,0.0125,0"})
    void aRoomWithoutALimitShieldsOnlyOnARealFloor(String longName, double floorM, double wetM2) {
        box.roof().body(across(3.2 - floorM, floorM));
        upstairs(longName, 3);

        assertThat(wetM2(classroom(box))).isCloseTo(wetM2, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"Void,3,ATTIC", "Luftraum,3,ATTIC", "Plenum,0.6,ATTIC", "Plenum,4,ROOM"})
    void aVoidIsNoRoomButAPlenaryHallIs(String longName, double heightM, Room.Kind kind) {
        upstairs(longName, heightM);

        assertThat(room(building(box.model()), "2").kind()).isEqualTo(kind);
    }

    private static double wetM2(Room room) {
        return room.patches().stream().mapToDouble(RoofPatch::planAreaM2).sum();
    }
}
