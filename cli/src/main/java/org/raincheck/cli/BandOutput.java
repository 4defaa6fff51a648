package org.raincheck.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.raincheck.base.Numbers;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** What {@code roof} and {@code convert} share in their output. */
final class BandOutput {
    /** Writes the fields of one object. */
    @FunctionalInterface
    interface Fields {
        void writeTo(JsonWriter json) throws IOException;
    }

    private BandOutput() {}

    static void printJson(Terminal terminal, Fields fields) {
        try (JsonWriter json = new JsonWriter(terminal.out())) {
            fields.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row for each band, and a column for each spectrum under its heading. */
    static void printTable(Terminal terminal, Map<String, Spectrum> columns) {
        List<String> headings = new ArrayList<>(List.of(">Hz"));
        columns.keySet().forEach(heading -> headings.add(">" + heading));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        for (int band = 0; band < Bands.COUNT; band++) {
            List<String> cells = new ArrayList<>(List.of(String.valueOf(Bands.nominalHz(band))));
            for (Spectrum spectrum : columns.values()) {
                cells.add(Numbers.fixed(spectrum.db(band), 1));
            }
            table.add(cells.toArray(String[]::new));
        }
        terminal.out().println();
        table.lines().forEach(terminal.out()::println);
        terminal.out().println();
    }

    /** After the results, even where both streams go to one terminal. */
    static void warn(Terminal terminal, List<String> warnings) {
        terminal.out().flush();
        warnings.forEach(warning -> terminal.err().println("Warning: " + Terminal.printable(warning)));
    }
}
