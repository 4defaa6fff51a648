package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.fixtures.model.MaterialLayer.layer;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.room;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Numbers;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide.Position;
import org.raincheck.building.StackItem;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;

class InvarianceTest {
    private static ModelBuilder house() {
        BoxRoom box = box();
        box.roof().predefinedType("FLOOR");
        box.rooflight(5.5, 1, 1.2, 1.5);
        box.ceiling(0.3);
        Level upper = box.model().storey("First floor", 3.2);
        upper.space("2", "Studio", Solid.section(0, 4, 0, 0, 7, 0, 7, 2 + 7 * Math.tan(Math.toRadians(15)), 0, 2));
        upper.wall("Gable", Solid.box(4, 0, 0, 0.5, 7, 2));
        upper.roofSlab("Top", Solid.pitched(0, 0, 2, 4.5, 7, 15, 0.05)).layers(layer("Steel", 0.7), layer("PIR", 49.3));
        return box.model();
    }

    private static List<String> summary(Building building, double turnedDeg) {
        List<String> lines = new ArrayList<>();
        for (Room room : building.rooms()) {
            lines.add(room.identity().label() + room.storey() + Numbers.fixed(room.volumeM3(), 2) + room.diagnostics());
            for (RoofPatch patch : room.patches()) {
                lines.add(Numbers.fixed(patch.planAreaM2(), 2) + " " + patch.slopeDeg() + describe(patch.stack()));
            }
            building.sides().apply(room).stream()
                    .map(side -> side.position()
                            + Numbers.fixed(side.areaM2(), 2)
                            + side.outdoors()
                            + describe(side.stack())
                            + (side.position() == Position.WALL ? Math.round(side.azimuthDeg() + turnedDeg) % 360 : 0))
                    .sorted()
                    .forEach(lines::add);
        }
        return lines;
    }

    private static List<String> describe(List<StackItem> stack) {
        return stack.stream()
                .map(item -> item.element().layers() + " " + item.thicknessM() + " " + item.voidInsideM())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X3,MILLIMETRE,0,0",
        "IFC4X3,FOOT,0,0",
        "IFC4,METRE,37,0",
        "IFC4,METRE,0,6000000",
        "IFC2X3,FOOT,211,6000000"
    })
    void schemaUnitTurnAndPlaceChangeNothing(Schema schema, LengthUnit unit, double turnDeg, double northM) {
        ModelBuilder twin = house().schema(schema).unit(unit).rotated(turnDeg).movedTo(northM / 10, northM);

        assertThat(summary(building(twin), turnDeg)).isEqualTo(summary(building(house()), 0));
    }

    @Test
    void shuffledRecordsChangeNothing() {
        List<String> lines = new ArrayList<>(house().text().lines().toList());
        Collections.shuffle(lines.subList(lines.indexOf("DATA;") + 1, lines.lastIndexOf("ENDSEC;")), new Random(1));

        assertThat(summary(building(String.join("\n", lines)), 0)).isEqualTo(summary(building(house()), 0));
    }

    @Test
    void aJobCanBeCancelledFromAnyThread() {
        ModelBuilder model = new ModelBuilder("Row");
        Level level = model.storey("Ground", 0);
        for (int i = 0; i < 100; i++) {
            level.space(String.valueOf(i), "Office", Solid.box(4 * i, 0, 0, 3, 3, 3));
        }
        List<IfcFile> files = List.of(IfcFile.of("row.ifc", model.bytes(), Progress.NONE));
        Progress cancelling = (stage, fraction) -> {
            if (stage.equals("Finding roofs") && fraction > 0.5) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> IfcBuilding.of(files, GeometryEngine.named("embedded"), cancelling))
                .isInstanceOf(CancellationException.class);
    }
}
