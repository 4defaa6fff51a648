package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryLeadsAndEndsAndRoomsThatNeedNothingAreFolded() {
        Run run = Run.of("check", Checkout.school());
        List<String> lines = run.out().lines().toList();
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(lines.get(1)).contains("BB93 new build (the default)");
        assertThat(lines.get(2)).startsWith("23 rooms: ");
        assertThat(run.out()).containsPattern("\nVerdict .*\nFAIL").doesNotContain("\nPASS");
        assertThat(Run.of("check", Checkout.school(), "--details").out()).contains("\nPASS");
        assertThat(lines.get(lines.size() - 1)).matches("\\d+ rooms: \\d+ fail, .*");
    }

    @Test
    void aQuietRoomExitsWith0() {
        assertThat(Run.of("check", saved(BoxRoom.under(layer("Concrete", 200)).model(), "quiet.ifc"))
                        .exitCode())
                .isZero();
    }

    @Test
    void roomsWithoutARoofExitWith3AndShareOneWarning() {
        Run run = Run.of("check", saved(roofless(), "rooms.ifc"));
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("9 times, such as").containsOnlyOnce("Export the roof");
    }

    @Test
    void aRoofInASecondFileCoversTheRoomsOfTheFirstAndBothAreWritten() {
        ModelBuilder roof = new ModelBuilder("Roof");
        roof.storey("Roof", 0).roofSlab("Roof", Solid.box(0, 0, 3, 80, 7, 0.2)).layers(layer("Concrete", 200));
        Run run = Run.of(
                "check",
                saved(roofless(), "rooms.ifc"),
                saved(roof, "roof.ifc"),
                "--write-ifc",
                folder.resolve("written"));
        assertThat(run.exitCode()).isZero();
        assertThat(folder.resolve("written/rooms.ifc"))
                .content()
                .contains("Raincheck_RainNoise")
                .doesNotContain("Raincheck_Assembly");
        assertThat(folder.resolve("written/roof.ifc"))
                .content()
                .contains("Raincheck_Assembly")
                .doesNotContain("Raincheck_RainNoise");
    }

    @Test
    void outWritesEveryFormat() {
        Run run = Run.of("check", Checkout.school(), "--out", folder.resolve("a/b"), "--format", "json", "--details");
        assertThat(folder.resolve("a/b").toFile().list())
                .containsExactlyInAnyOrder(
                        "schedule.csv", "schedule.xlsx", "results.json", "report.html", "issues.bcf");
        assertThat(folder.resolve("a/b/results.json")).hasContent(run.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cut.ifc||cut.ifc", "notes.txt||notes.txt", "absent.ifc||absent.ifc",
                "box.ifc|--criteria bb39|no criteria called", "box.ifc|--rain natural:-1|--rain",
                        "box.ifc|--format xml|--format",
                "box.ifc|--settings absent.yaml|absent.yaml", "box.ifc|--geometry other|other",
                        "box.ifc|--set colour=red|unknown key"
            })
    void unusableInputGivesOneMessageAndWritesNothing(String model, String options, String cause) throws IOException {
        byte[] whole = Files.readAllBytes(saved(BoxRoom.under(layer("Glass", 6)).model(), "box.ifc"));
        Files.write(folder.resolve("cut.ifc"), Arrays.copyOf(whole, whole.length / 2));
        Files.writeString(folder.resolve("notes.txt"), "Not a model");
        String arguments = "check|" + folder.resolve(model) + "|--out|" + folder.resolve("out") + "|"
                + (options == null ? "" : options.replace(' ', '|'));
        Run run = Run.of((Object[]) arguments.split("\\|"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause).doesNotContain("Exception");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aTargetThatCannotBeWrittenStopsTheRunBeforeAnyOtherIs() throws IOException {
        Path blocked = Files.writeString(folder.resolve("file"), "");
        Run run = Run.of(
                "check",
                Checkout.school(),
                "--write-ifc",
                folder.resolve("out.ifc"),
                "--out",
                blocked.resolve("reports"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(folder.resolve("out.ifc")).doesNotExist();
    }

    @Test
    void initNeverReplacesAFile() throws IOException {
        Path settings = folder.resolve("school.yaml");
        assertThat(Run.of("init", Checkout.school(), "--out", settings).exitCode())
                .isZero();
        Files.writeString(settings, Files.readString(settings).replace("criteria: #", "criteria: 99 #"));
        assertThat(Run.of("init", Checkout.school(), "--out", settings).exitCode())
                .isEqualTo(2);
        assertThat(Run.of("check", Checkout.school(), "--settings", settings).out())
                .contains("Your own limit of 99");
    }

    private static ModelBuilder roofless() {
        ModelBuilder model = new ModelBuilder("Rooms");
        var level = model.storey("Ground", 0);
        for (int room = 0; room < 9; room++) {
            level.space("0." + room, "Classroom", Solid.box(8 * room, 0, 0, 8, 7, 3));
        }
        return model;
    }

    private Path saved(ModelBuilder model, String name) {
        model.write(folder.resolve(name));
        return folder.resolve(name);
    }
}
