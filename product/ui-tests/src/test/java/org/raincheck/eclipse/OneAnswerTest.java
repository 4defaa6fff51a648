package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Verdict;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.fixtures.example.TwoNoises;
import org.raincheck.text.Words;

/** The workbench says of a room what the command line's outputs do for the same settings. */
class OneAnswerTest extends SchoolFixture {
    @Test
    void theDetailLeadsWithTheDecidingNoiseAndKeepsTheAdviceForRain() throws IOException {
        for (TwoNoises room : TwoNoises.values()) {
            Path box = folder.resolve(room.name() + ".ifc");
            room.write(box);
            Screen.open(box);
            Screen.click(room("1 Classroom"));
            Verdict verdict = Verdict.valueOf(room.verdict());
            assertThat(room("1 Classroom").getImage()).isSameAs(Icons.of(verdict));
            Screen.await("the advice", () -> Screen.detail().text().contains("\tApply"));
            assertThat(Screen.detail().text().lines().filter(line -> line.matches("(Rain|Equipment): .*")))
                    .first()
                    .asString()
                    .startsWith(Words.capitalised(room.decidingNoise()) + ": "
                            + verdict.label().toLowerCase(Locale.ROOT));
        }
    }
}
