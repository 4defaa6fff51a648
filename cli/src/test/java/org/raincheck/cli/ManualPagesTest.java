package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.raincheck.fixtures.Checkout;

/** Keeps the manual complete: every diagnostic has its row, every page is listed, and every link leads somewhere. */
class ManualPagesTest {
    private static final Pattern KEBAB_CASE = Pattern.compile("\"([a-z]+(?:-[a-z]+)+)\"");
    private static final Pattern SOURCE_PROBLEM = Pattern.compile("(?m)^ +(SOURCE_[A-Z_]+)\\(");
    private static final Pattern CODES_OF_ROW = Pattern.compile("(?m)^\\| (`[^|]+) \\|");
    private static final Pattern LINK = Pattern.compile("]\\(([^):]*?)(?:#([^)]*))?\\)");

    /** Other names of that form, in the files that make diagnostics. */
    private static final Set<String> NO_CODES = Set.of("tiles-over-loft", "gross-volume", "open-air", "roof-space");

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Checkout.file(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    @Test
    void theTableOfDiagnosticsHasEveryCodeAndNoOther() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (String module : List.of("core", "ifc-mapping", "report", "workflow", "cli")) {
            for (Path file : files(module + "/src/main/java", ".java")) {
                String source = Files.readString(file);
                if (source.contains("base.Diagnostic;")) {
                    found(KEBAB_CASE, source).forEach(codes::add);
                    found(SOURCE_PROBLEM, source)
                            .forEach(name ->
                                    codes.add(name.toLowerCase(Locale.ROOT).replace('_', '-')));
                }
            }
        }
        codes.removeAll(NO_CODES);
        assertThat(found(CODES_OF_ROW, Files.readString(Checkout.file("docs/diagnostics.md")))
                        .flatMap(cell -> Stream.of(cell.replace("`", "").split(", "))))
                .containsExactlyInAnyOrderElementsOf(codes);
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(Checkout.file("README.md")))
                .contains(files("docs", ".md").stream()
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Stream.concat(files("docs", ".md").stream(), Stream.of(Checkout.file("README.md")))
                .toList()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
