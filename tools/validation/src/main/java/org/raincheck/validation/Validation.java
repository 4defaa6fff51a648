package org.raincheck.validation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.raincheck.base.SafeFiles;

/** Writes the validation page into the folder that its one argument names. */
public final class Validation {
    static final String INTRODUCTION = """
            # Validation

            `tools/validate` generates this page from the calculator. A test fails when the page is out of date or one
            of these claims does not hold.

            **We found one measured rain noise spectrum: that of a 6 mm pane.** Everything else here compares Raincheck
            with papers, closed forms, another solver and loosely documented single numbers. That shows the models to be
            implemented correctly. It does not show that they predict a metal roof. [Rain noise](rain.md) gives the
            uncertainty that follows from this.
            """;

    private static final List<Section> SECTIONS = List.of(
            new ReferencePaneSection(),
            new DropSection(),
            new ConversionSection(),
            new ThreeModelsSection(),
            new TransferMatrixSection(),
            new PublishedRoofsSection(),
            new CatalogueSection(),
            new AnnexISection(),
            new AnnexLSection(),
            new SupportsSection(),
            new NetworkSection());

    private Validation() {}

    public static void main(String[] arguments) throws IOException {
        Page page = page();
        for (Map.Entry<String, String> entry : page.files(INTRODUCTION).entrySet()) {
            Path file = Path.of(arguments[0], entry.getKey());
            Files.createDirectories(file.toAbsolutePath().getParent());
            SafeFiles.write(file, out -> out.write(entry.getValue().getBytes(StandardCharsets.UTF_8)));
        }
        List<Page.Claim> refuted =
                page.claims().stream().filter(claim -> !claim.holds()).toList();
        refuted.forEach(claim -> System.err.println("Does not hold: " + claim.statement() + ": " + claim.found()));
        System.exit(refuted.isEmpty() ? 0 : 1);
    }

    static Page page() {
        Page page = new Page();
        SECTIONS.forEach(section -> section.write(page));
        return page;
    }
}
