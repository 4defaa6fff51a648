package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;

class FoundRoomsWrittenTest {
    @TempDir
    Path folder;

    private Project shed(Schema schema, LengthUnit unit) {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7)).withoutSpace();
        box.roof().body(Solid.pitched(-0.2, -0.2, 2.4, 8.4, 7.4, 10, 0.0007));
        box.level().wall("Partition", Solid.box(3, 0, 0, 0.1, 7, 3));
        return Checks.open(box.model()
                .schema(schema)
                .unit(unit)
                .rotated(25)
                .movedTo(400_000, 5_600_000)
                .write(folder.resolve("shed.ifc")));
    }

    @Test
    void noSpaceIsAddedUnasked() throws IOException {
        Project project = shed(Schema.IFC4, LengthUnit.METRE);

        Path written = project.writeIfc(Checks.assess(project, ""), folder.resolve("out.ifc"))
                .get(0);

        assertThat(Files.readString(written))
                .contains("Raincheck_Assembly")
                .doesNotContain("IFCSPACE(", "Raincheck_RainNoise", "#-");
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3,MILLIMETRE", "IFC4,METRE"})
    void addedSpacesGiveTheSameRooms(Schema schema, LengthUnit unit) throws IOException {
        Project project = shed(schema, unit);
        Assessment before = Checks.assess(project, "");

        Path written = project.writeIfc(before, folder.resolve("out.ifc"), true).get(0);

        Assessment after = Checks.assess(Checks.open(written), "");
        assertThat(Files.readString(written)).contains("Raincheck_RainNoise");
        assertThat(after.rooms()).hasSize(2).zipSatisfy(before.rooms(), (read, found) -> {
            assertThat(found.room().isFound()).isTrue();
            assertThat(read.room().isFound()).isFalse();
            assertThat(read.room().identity().globalId())
                    .isEqualTo(found.room().identity().globalId());
            assertThat(read.room().storey()).isEqualTo(found.room().storey());
            assertThat(read.room().volumeM3()).isCloseTo(found.room().volumeM3(), within(0.01));
            assertThat(read.rain().rating().levelDbA())
                    .isCloseTo(found.rain().rating().levelDbA(), within(0.05));
        });
    }

    @Test
    void floorInNoRoomStaysAGapOnceSpacesAreAdded() {
        BoxRoom box = BoxRoom.under(layer("Concrete", 200)).withoutSpace();
        box.level().wall("Partition", Solid.box(3, 0, 0, 0.1, 7, 3));
        box.walls().get(1).body(Solid.box(8, 0, 0, 0.2, 2, 3));
        Project project = Checks.open(box.model().write(folder.resolve("open.ifc")));

        Path written = project.writeIfc(Checks.assess(project, ""), folder.resolve("out.ifc"), true)
                .get(0);

        assertThat(Checks.open(written).building().diagnostics())
                .anyMatch(found ->
                        found.code().equals("floor-without-room") && found.severity() == Diagnostic.Severity.GAP);
    }

    @Test
    void theSettingsPickAFoundRoomByNameOrId() {
        Project project = shed(Schema.IFC4, LengthUnit.METRE);
        List<Room> rooms = project.building().rooms();

        Assessment assessment = Checks.assess(
                project,
                "rooms: [{match: '%s', use: store}, {match: '%s', use: office}]"
                        .formatted(
                                rooms.get(0).identity().name(),
                                rooms.get(1).identity().globalId()));

        assertThat(assessment.rooms())
                .extracting(room -> room.acoustics().use().value())
                .containsExactly("store", "office");
    }
}
