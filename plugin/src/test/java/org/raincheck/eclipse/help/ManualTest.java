package org.raincheck.eclipse.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManualTest {
    private final Manual manual = new Manual(Map.of(
            "README.md",
                    bytes(
                            "# Front\n[Z](docs/z.md#two-words), [A](docs/deep/a.md), [code](core/A.java), [web](https://example.org/x.md)"),
            "docs/z.md", bytes("# Z & co\n## Two words\n![plan](plan.png)"),
            "docs/deep/a.md", bytes("# A\n[back](../z.md)"),
            "docs/unlinked.md", bytes("# Unlinked"),
            "docs/plan.png", new byte[] {1}));

    @Test
    void everyPageIsFoundWhereverItLies() {
        assertThat(manual.site())
                .containsOnlyKeys(
                        "README.html", "docs/z.html", "docs/deep/a.html", "docs/unlinked.html", "docs/plan.png");
        assertThat(manual.pageOn("a")).isEqualTo("docs/deep/a.html");
        assertThat(manual.pageOn("gone")).isEqualTo("README.html");
    }

    @Test
    void theContentsFollowTheFrontPage() {
        assertThat(page("docs/deep/a.html"))
                .containsSubsequence(
                        "../../README.html", "../../docs/z.html", "Z &amp; co", "../../docs/deep/a.html", "Unlinked");
    }

    @Test
    void linksLeadToPagesAndNeverToNothing() {
        assertThat(page("README.html"))
                .contains("href=\"docs/z.html#two-words\"", ", code,", "https://example.org/x.md");
        assertThat(page("docs/z.html")).contains("id=\"two-words\"");
    }

    private String page(String name) {
        return new String(manual.site().get(name), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
