package org.raincheck.ifc.step;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.step.Savings;
import org.raincheck.fixtures.step.Snippet;

/** Whole files: how they may be saved, and what is refused. */
class StepFileTest {
    private static final String TEXT =
            Snippet.file("#1=IFCA('Küche €',.EXTERNAL.,#20);\n#20=IFCB((1.5E1,2.));\n#3=IFCA('',$,$);");
    private static final byte[] BYTES = TEXT.getBytes(UTF_8);

    @TempDir
    Path folder;

    static Set<String> savings() {
        return Savings.of(TEXT).keySet();
    }

    @ParameterizedTest
    @MethodSource("savings")
    void readsAlikeHoweverItIsSaved(String way) throws IOException {
        Path path = Files.write(folder.resolve("a.bin"), Savings.of(TEXT).get(way));

        StepFile file = StepFile.read(path, Progress.NONE);

        assertThat(file.schemas()).containsExactly("IFC4");
        assertThat(file.all("IFCA")).extracting(Entity::id).containsExactly(1, 3);
        Entity first = file.all("IFCA").get(0);
        assertThat(first.text(0) + first.text(1)).isEqualTo("Küche €EXTERNAL");
        assertThat(first.refs(2).get(0).numbers(0)).containsExactly(15, 2);
        assertThat(file.diagnostics()).isEmpty();
        assertThat(new String(file.text(), file.dataEnd(), 6, UTF_8)).isEqualToIgnoringCase("ENDSEC");
        assertThat(new byte[] {file.text()[first.start()], file.text()[first.end() - 1]})
                .containsExactly('#', ';');
    }

    @Test
    void aFileCutOffAnywhereBeforeTheEndOfItsDataIsRefused() {
        for (int length = "ISO-10303-21".length(); length < BYTES.length - "C;\nEND-ISO-10303-21;".length(); length++) {
            assertRefused(Arrays.copyOf(BYTES, length), "cut off");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                            | empty
            %PDF-1.7                                      | not an IFC file
            <?xml version="1.0"?><ifcXML>                 | ifcXML
            version https://git-lfs.example/spec/v1       | Git LFS
            ISO-10303-21;HEADER;ENDSEC;END-ISO-10303-21;  | no DATA section
            ISO-10303-21;DATA;#99999999999=A();ENDSEC;    | record number
            """)
    void otherFilesAreRefusedByCause(String content, String cause) {
        assertRefused(content.getBytes(UTF_8), cause);
    }

    @Test
    void anArchiveMustHoldOneWholeModel() {
        byte[] whole = Savings.zip(Map.of("a.ifc", BYTES));

        assertThat(StepFile.of("a.zip", whole, Progress.NONE).zipEntry()).contains("a.ifc");
        assertRefused(Savings.zip(Map.of("a.ifc", BYTES, "b.ifc", BYTES)), "a.ifc, b.ifc");
        assertRefused(Savings.zip(Map.of("a.txt", new byte[3])), "no IFC model");
        assertRefused(Arrays.copyOf(whole, 80), "cut off");
    }

    @Test
    void damageThatWouldBeScannedOverAndOverIsRefused() {
        assertRefused(Snippet.file("#1=IFCA(/*;".repeat(100_000) + "*/=").getBytes(UTF_8), "too badly damaged");
    }

    @Test
    void limitsAreNamed() {
        byte[] large = (TEXT + " ".repeat(2 << 20)).getBytes(UTF_8);

        assertRefused(large, new SizeLimits(1, 9), "limit of 1 MB");
        assertRefused(Savings.zip(Map.of("a.ifc", large)), new SizeLimits(1, 9), "unpacked");
        assertRefused(BYTES, new SizeLimits(1, 2), "limit of 2 records");
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path path = folder.resolve("large.ifc");
        try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
            sparse.setLength(SizeLimits.STANDARD.fileBytes() + 1);
        }

        assertThatThrownBy(() -> StepFile.read(path, Progress.NONE)).hasMessageContaining("limit of 1500 MB");
    }

    @Test
    void aMissingFileOrAFolderIsRefused() {
        assertThatThrownBy(() -> StepFile.read(folder.resolve("none.ifc"), Progress.NONE))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> StepFile.read(folder, Progress.NONE)).isInstanceOf(InputException.class);
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertRefused(bytes, SizeLimits.STANDARD, cause);
    }

    private static void assertRefused(byte[] bytes, SizeLimits limits, String cause) {
        assertThatThrownBy(() -> StepFile.of("a.ifc", bytes, Progress.NONE, limits), "%d bytes", bytes.length)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.ifc", cause);
    }
}
