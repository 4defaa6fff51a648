package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String ROOM = """
            {"globalId": "%s", "name": "%1$s", "storey": "Ground", "verdict": "%s",
             "rain": {"verdict": "%2$s", "levelDbA": %s, "limitDbA": 60},
             "equipment": {"verdict": "NOT_APPLICABLE"}}""";
    private static final String LOUD_HALL = ROOM.formatted("Hall", "FAIL", "66.0");
    private static final String QUIET_HALL = ROOM.formatted("Hall", "PASS", "50.5");

    @TempDir
    Path folder;

    @Test
    void listsTheWorseRoomsFirstAndExitsWith1() throws IOException {
        String gym = ROOM.formatted("Gym", "PASS", "40.0");

        Run run = diff(QUIET_HALL, gym + "," + LOUD_HALL);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out().lines().map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "Change Room Storey Noise Level dB(A) By dB Limit Verdict",
                        "worse Hall Ground rain 50.5 -> 66.0 +15.5 60.0 PASS -> FAIL",
                        "added Gym Ground rain 40.0 60.0 PASS",
                        "",
                        "2 rooms: 1 worse, 1 added");
    }

    @Test
    void givesAnImprovementAsJsonAndExitsWith0() throws IOException {
        Run run = diff(LOUD_HALL, QUIET_HALL, "--format", "json");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("\"better\": 1", "\"change\": \"better\"", "\"differenceDb\": -15.5");
    }

    @Test
    void exitsWith3WhenARoomIsNoLongerAssessed() throws IOException {
        Run run = diff(LOUD_HALL, ROOM.formatted("Hall", "NOT_ASSESSED", "null"));

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).contains("1 no longer assessed").doesNotContain("better");
    }

    @Test
    void aFailingRoomDoesNotHideANewGapOfTheWholeModel() throws IOException {
        String results =
                "{\"formatVersion\": 1, \"summary\": {\"verdict\": \"FAIL\"%s}, \"rooms\": [" + LOUD_HALL + "]}";
        Path whole = Files.writeString(folder.resolve("whole.json"), results.formatted(", \"modelComplete\": true"));
        Path gapped = Files.writeString(folder.resolve("gapped.json"), results.formatted(", \"modelComplete\": false"));
        Path earlierRelease = Files.writeString(folder.resolve("earlier.json"), results.formatted(""));

        assertThat(Run.of("diff", whole, gapped).exitCode()).isEqualTo(3);
        assertThat(Run.of("diff", gapped, gapped).exitCode()).isZero();
        assertThat(Run.of("diff", gapped, whole).exitCode()).isZero();
        assertThat(Run.of("diff", earlierRelease, gapped).exitCode()).isZero();
        assertThat(Run.of("diff", earlierRelease, gapped).err()).contains("whether it is new");

        Path emptied = Files.writeString(
                folder.resolve("emptied.json"),
                "{\"formatVersion\": 1, \"summary\": {\"verdict\": \"NOT_ASSESSED\", \"modelComplete\": false}, \"rooms\": []}");
        assertThat(Run.of("diff", gapped, emptied).exitCode()).isEqualTo(3);
    }

    @Test
    void passesOverChangesWithinTheTolerance() throws IOException {
        Run run = diff(QUIET_HALL, ROOM.formatted("Hall", "PASS", "51.0"), "--tolerance", "0,5");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().strip()).isEqualTo("1 room: 1 unchanged");
    }

    @Test
    void refusesBadInputInOneLine() throws IOException {
        Run broken = diff(QUIET_HALL, "{");

        assertThat(broken.exitCode()).isEqualTo(2);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).hasLineCount(1).contains("after.json is not a results file");
        assertThat(diff(QUIET_HALL, QUIET_HALL, "--tolerance", "-1").err()).contains("--tolerance takes");
    }

    private Run diff(String roomsBefore, String roomsAfter, String... options) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("diff", file("before", roomsBefore), file("after", roomsAfter)));
        arguments.addAll(List.of(options));
        return Run.of(arguments.toArray());
    }

    private String file(String name, String rooms) throws IOException {
        String results = "{\"formatVersion\": 1, \"criteria\": \"bb93-new\", \"rooms\": [" + rooms + "]}";
        return Files.writeString(folder.resolve(name + ".json"), results).toString();
    }
}
