package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Checkout;
import org.raincheck.settings.Setting;

/** Situations from public bug reports. Each has a twin: the same building, stated plainly. */
class ExportCasesTest {
    private static final Path FOLDER = Checkout.file("workflow/src/test/resources/exports");

    /** The case's file, and its second if it has one. */
    private static Assessment check(String name) {
        List<Path> files = Stream.of(".ifc", ".second.ifc", ".2.ifc")
                .map(end -> FOLDER.resolve(name + end))
                .filter(Files::exists)
                .toList();
        return Project.open(files, Project.DEFAULT_ENGINE, Progress.NONE).assess(Setting.EMPTY, Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "air-without-material",
                "demolished-roof",
                "glazing-pset",
                "layers-from-below",
                "map-conversion-in-2x3",
                "one-file-in-map-coordinates",
                "partial-spaces",
                "room-through-roof",
                "same-name-widths",
                "shape-aspects",
                "two-projects",
                "warm-roof-from-below",
                "world-coordinate-system"
            })
    void isReadAsItsTwin(String name) {
        List<RoomResult> twins = check(name + ".twin").rooms();
        List<RoomResult> rooms = check(name).rooms();

        assertThat(rooms).hasSameSizeAs(twins).isNotEmpty();
        for (int i = 0; i < rooms.size(); i++) {
            RoomResult room = rooms.get(i);
            RoomResult twin = twins.get(i);
            assertThat(room.verdict()).isEqualTo(twin.verdict());
            assertThat(room.rain().rating().basis())
                    .isEqualTo(twin.rain().rating().basis());
            assertThat(room.rain().rating().levelDbA())
                    .isCloseTo(twin.rain().rating().levelDbA(), within(0.05));
            assertThat(room.room().glazedPlanAreaM2()).isCloseTo(twin.room().glazedPlanAreaM2(), within(0.05));
        }
    }

    @Test
    void anUprightRooflightKeepsItsRoomFromPassing() {
        Assessment assessment = check("upright-skylight");

        assertThat(assessment.rooms().get(0).verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(assessment.diagnostics())
                .anyMatch(found -> found.code().equals("misplaced-rooflight")
                        && found.finding().contains("Rooflight"));
    }
}
