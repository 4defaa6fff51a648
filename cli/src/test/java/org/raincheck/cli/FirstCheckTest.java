package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.fixtures.Checkout;

/** The manual's first check shows real output: its commands are run, and each line that it quotes must be printed. */
class FirstCheckTest {
    private static final Pattern BLOCK = Pattern.compile("```(sh|text)\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void everyQuotedLineIsPrintedByTheCommandAboveIt() throws IOException {
        Files.copy(Checkout.school(), folder.resolve("school.ifc"));
        Matcher block = BLOCK.matcher(Files.readString(Checkout.file("docs/first-check.md")));
        String printed = "";
        int quoted = 0;
        while (block.find()) {
            if (block.group(1).equals("sh")) {
                Run run = Run.of(Stream.of(block.group(2).strip().split(" "))
                        .skip(1)
                        .map(word -> word.startsWith("school") || word.equals("results") ? folder.resolve(word) : word)
                        .toArray());
                assertThat(run.exitCode()).as(run.err()).isNotEqualTo(2);
                printed = squeezed(run.out());
                continue;
            }
            for (String line : block.group(2)
                    .replace("…", "")
                    .lines()
                    .filter(text -> !text.isBlank())
                    .toList()) {
                assertThat(printed).contains(squeezed(line));
                quoted++;
            }
        }
        assertThat(quoted).isGreaterThan(10);
        assertThat(List.of("results/report.html", "results/schedule.xlsx", "results/issues.bcf", "school-checked.ifc"))
                .allMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll(" +", " ");
    }
}
