package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.model.BoxRoom;

class OutputsTest {
    @Test
    void cancellingDuringTheLastFormatLeavesEveryEarlierFile(@TempDir Path folder) throws IOException {
        Assessment assessment = Checks.assess(BoxRoom.under(layer("Steel", 0.7)).model(), folder, "");
        Path out = Files.createDirectory(folder.resolve("out"));
        List<Path> files = Outputs.reportFiles(out);
        for (Path file : files) {
            Files.writeString(file, "old");
        }
        Progress cancelling = (stage, fraction) -> {
            if (stage.startsWith("Writing") && fraction > 0.7) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> Outputs.writeAll(assessment, out, cancelling))
                .isInstanceOf(CancellationException.class);

        assertThat(files).allSatisfy(file -> assertThat(file).hasContent("old"));
        assertThat(out.toFile().list()).hasSameSizeAs(files);
    }
}
