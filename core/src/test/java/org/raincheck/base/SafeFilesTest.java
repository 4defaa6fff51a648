package org.raincheck.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("model.ifc"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.ifc", "No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.ifc");
    }

    @Test
    void aBatchReplacesAllOfItsFilesOrNone() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path second = folder.resolve("second");

        try (SafeFiles.Batch batch = new SafeFiles.Batch()) {
            batch.write(first, out -> out.write('n'));
            assertThatThrownBy(() -> batch.write(second, out -> {
                        throw new IOException("No space left on device");
                    }))
                    .hasMessageContaining("second");
        }
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first");

        try (SafeFiles.Batch batch = new SafeFiles.Batch()) {
            batch.write(first, out -> out.write('n'));
            batch.write(second, out -> out.write('m'));
            batch.commit();
        }
        assertThat(first).hasContent("n");
        assertThat(second).hasContent("m");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("model.ifc"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.ifc"), file);
        SafeFiles.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
    }
}
