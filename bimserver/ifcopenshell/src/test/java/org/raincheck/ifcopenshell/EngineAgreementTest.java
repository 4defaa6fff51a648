package org.raincheck.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.raincheck.base.Numbers;
import org.raincheck.base.Progress;
import org.raincheck.building.Room;
import org.raincheck.fixtures.Checkout;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;

/** Each engine is a check on the other. The largest public models join in with {@code -Draincheck.allModels}. */
class EngineAgreementTest {
    private static final double TOLERANCE = 0.03;
    private static final double SHARE = 0.95;

    /** Slivers, such as where a roof just reaches over a room, have no meaningful ratio. */
    private static final double NEGLIGIBLE = 0.01;

    private static final long LARGEST_QUICK_MODEL_BYTES = 5_000_000;

    @TestFactory
    Stream<DynamicTest> volumesAndRoofAreasAgree() throws IOException {
        List<Path> models = new ArrayList<>(List.of(Checkout.school()));
        for (Path model : Checkout.sharedModels()) {
            if (Boolean.getBoolean("raincheck.allModels") || Files.size(model) < LARGEST_QUICK_MODEL_BYTES) {
                models.add(model);
            }
        }
        return models.stream()
                .map(model -> IfcFile.read(model, Progress.NONE))
                .filter(file -> !file.all("IfcSpace").isEmpty())
                .map(file -> DynamicTest.dynamicTest(file.step().shortName(), () -> compare(file)));
    }

    private static void compare(IfcFile file) {
        List<Room> ours = Engines.building(file, GeometryEngine.named(GeometryEngine.EMBEDDED))
                .rooms();
        List<Room> theirs = Engines.building(file, Engines.python()).rooms();
        assertThat(theirs).hasSameSizeAs(ours);
        List<String> differing = new ArrayList<>();
        for (Room room : ours) {
            Room other = theirs.stream()
                    .filter(candidate -> candidate.identity().equals(room.identity()))
                    .findFirst()
                    .orElseThrow();
            if (!agree(volume(room), volume(other))
                    || !agree(room.roofPlanAreaM2(), other.roofPlanAreaM2())
                    || !agree(room.glazedPlanAreaM2(), other.glazedPlanAreaM2())) {
                differing.add(room.identity().globalId() + ": embedded " + figures(room) + ", IfcOpenShell "
                        + figures(other));
            }
        }
        int agreeing = ours.size() - differing.size();
        System.out.println(file.step().shortName() + ": " + agreeing + " of " + ours.size() + " rooms agree");
        differing.forEach(line -> System.out.println("  " + line));
        assertThat((double) agreeing)
                .as("rooms that agree, but for %s", differing)
                .isGreaterThanOrEqualTo(SHARE * ours.size());
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= Math.max(NEGLIGIBLE, TOLERANCE * Math.min(one, other));
    }

    private static double volume(Room room) {
        return Objects.requireNonNullElse(room.volumeM3(), 0.0);
    }

    private static String figures(Room room) {
        return Numbers.fixed(volume(room), 2) + " m3, roof " + Numbers.fixed(room.roofPlanAreaM2(), 2) + " m2, glazed "
                + Numbers.fixed(room.glazedPlanAreaM2(), 2) + " m2";
    }
}
