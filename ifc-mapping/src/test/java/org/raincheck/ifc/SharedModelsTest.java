package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.codes;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;
import static org.raincheck.ifc.Mapped.stacks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.fixtures.Checkout;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.text.DataRow;

/** The public models, against an independent survey by vertical lines on a 10 cm grid. */
class SharedModelsTest {
    private static final Map<String, Building> BUILDINGS = new HashMap<>();

    @BeforeAll
    static void readAll() {
        for (Path file : Checkout.sharedModels()) {
            Building whole = IfcBuilding.read(List.of(file), GeometryEngine.named("embedded"), Progress.NONE)
                    .building();
            // Without the closure for the sides, which holds the whole file.
            BUILDINGS.put(
                    file.getFileName().toString(),
                    new Building("", List.of(), List.of(), whole.rooms(), room -> List.of(), whole.diagnostics()));
        }
    }

    private static List<Room> rooms(String model) {
        return BUILDINGS.get(model + ".ifc").rooms();
    }

    private static double measure(Room room, String name) {
        return switch (name) {
            case "floorAreaM2" -> room.floorAreaM2() == null ? 0 : room.floorAreaM2();
            case "volumeM3" -> room.drawnVolumeM3() == null ? 0 : room.drawnVolumeM3();
            case "roofPlanAreaM2" -> room.roofPlanAreaM2();
            default -> room.glazedPlanAreaM2();
        };
    }

    @ParameterizedTest
    @CsvSource({
        "floorAreaM2,0.03,0.3,571",
        "volumeM3,0.05,1,571",
        "roofPlanAreaM2,0.05,0.6,119",
        "glazedPlanAreaM2,0.15,0.4,4"
    })
    void everyRoomAgreesWithTheSurvey(String measure, double relative, double absolute, int rooms) throws IOException {
        int tried = 0;
        List<String> disagreements = new ArrayList<>();
        for (DataRow row : DataRow.ofText(Files.readString(Checkout.shared("models/rooms.csv")), "rooms.csv", "file")) {
            double expected = row.optionalNumber(measure).orElse(Double.NaN);
            double actual = BUILDINGS.get(row.text("file")).rooms().stream()
                    .filter(room -> room.identity().globalId().equals(row.text("globalId")))
                    .mapToDouble(room -> measure(room, measure))
                    .findFirst()
                    .orElseThrow();
            if (!Double.isNaN(expected) && Math.max(expected, actual) >= absolute) {
                tried++;
                if (Math.abs(actual - expected) > Math.max(absolute, relative * expected)) {
                    disagreements.add(
                            row.text("file") + " " + row.text("globalId") + ": " + actual + ", not " + expected);
                }
            }
        }
        assertThat(tried).isEqualTo(rooms);
        assertThat(disagreements).isEmpty();
    }

    @Test
    void everyRoomOfTheRooflessOfficeHasAGap() {
        assertThat(rooms("office-a"))
                .hasSize(99)
                .allSatisfy(room -> assertThat(gaps(room)).isNotEmpty());
    }

    @Test
    void onlyModelsThatEncloseNothingHaveNoRooms() {
        BUILDINGS.forEach(
                (name, building) -> assertThat(codes(building.diagnostics()).contains("no-spaces"))
                        .as(name)
                        .isEqualTo(name.equals("nospace-dutch-roof.ifc")
                                || name.equals("nospace-tekla-steel.ifc")
                                || name.equals("mep-bimcollab.ifc")
                                || name.startsWith("mep-dds")));
    }

    @Test
    void theMetalRoofThatIsAFloorCoversThirtySevenRooms() {
        assertThat(rooms("e3d-building"))
                .filteredOn(room -> room.roofPlanAreaM2() > 0.5 * room.floorAreaM2())
                .hasSize(37)
                .allSatisfy(room -> assertThat(stacks(room).get(0).get(0)).contains("Roof_415"));
    }

    @Test
    void theGreenRoofKeepsItsConcrete() {
        assertThat(rooms("digitalhub").stream()
                        .flatMap(room -> room.patches().stream())
                        .filter(patch ->
                                patch.planAreaM2() > 5 && patch.stack().get(0).thicknessM() == 0.32))
                .hasSizeGreaterThan(20)
                .allSatisfy(
                        patch -> assertThat(patch.stack().get(1).thicknessM()).isEqualTo(0.25));
    }

    @Test
    void bothSkylightsAreFoundUnderTheOpenAirSpace() {
        assertThat(rooms("duplex").stream()
                        .flatMap(room -> room.patches().stream())
                        .filter(RoofPatch::isGlazed)
                        .map(patch -> patch.stack().get(0).element().identity())
                        .distinct())
                .hasSize(2);
    }
}
