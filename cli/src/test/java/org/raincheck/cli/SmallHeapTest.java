package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.Programs.Outcome;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.step.Snippet;

/** Models past the limits, each in a process of its own with little memory. The timeout only catches hangs. */
@Timeout(300)
class SmallHeapTest {
    @TempDir
    Path folder;

    @Test
    void anArchiveThatUnpacksPastTheLimitIsRefusedWithoutBeingHeld() throws IOException {
        Path model = folder.resolve("a.ifczip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(model))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("a.ifc"));
            zip.write(Snippet.model());
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 1500; i++) {
                zip.write(megabyte);
            }
        }

        Outcome outcome = check(model, 64);

        assertThat(outcome.exitCode()).isEqualTo(ExitCode.UNUSABLE_INPUT);
        assertThat(outcome.err()).contains("unpacked", "limit of 1500 MB").hasLineCount(1);
    }

    @Test
    void tooLittleMemoryIsAnsweredWithHowToGiveMore() throws IOException {
        Path model = Files.writeString(folder.resolve("a.ifc"), Snippet.file(" ".repeat(40 << 20)));

        Outcome outcome = check(model, 32);

        assertThat(outcome.exitCode()).isEqualTo(ExitCode.UNUSABLE_INPUT);
        assertThat(outcome.err()).contains("RAINCHECK_JAVA_OPTS").hasLineCount(1);
    }

    /** The room would pass under its concrete, but for 200 roofs of a billion blocks and three that go in circles. */
    @Test
    void roofsThatMultiplyOrGoInCirclesLeaveTheRoomUnassessed() throws IOException {
        Snippet snippet = new Snippet();
        String item = snippet.expand("[Block [Axis2Placement3D <1 1 4>,$,$],1,1,1]");
        for (int level = 0; level < 30; level++) {
            String twice = Snippet.representation("Body", item + "," + item);
            item = snippet.expand("[MappedItem [RepresentationMap @," + twice + "],$]");
        }
        StringBuilder roofs = new StringBuilder();
        for (int number = 5000; number < 5200; number++) {
            roofs.append(snippet.expand(Snippet.slab(number, "$", item)));
        }
        roofs.append(snippet.expand(Snippet.slab(6000, "#6001", item)
                + "#6001=IFCLOCALPLACEMENT(#6001,@);"
                + Snippet.slab(6002, "$", "#6003")
                + "#6003=IFCMAPPEDITEM([RepresentationMap @," + Snippet.representation("Body", "#6003") + "],$);"
                + Snippet.slab(6004, "$", "#6005")
                + "#6005=IFCBOOLEANRESULT(.UNION.,#6005,#6005);"));
        String room = BoxRoom.under(layer("Concrete", 200))
                .model()
                .unit(LengthUnit.METRE)
                .text();
        int end = room.lastIndexOf("ENDSEC;");
        String text = room.substring(0, end) + snippet.records() + roofs + room.substring(end);

        Outcome outcome = check(Files.write(folder.resolve("a.ifc"), text.getBytes(StandardCharsets.UTF_8)), 768);

        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.out()).contains("NOT_ASSESSED", "than the limits allow");
    }

    private static Outcome check(Path model, int heapMb) {
        return Programs.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMb + "m",
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=2",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                model.toString(),
                "--format",
                "json"));
    }
}
