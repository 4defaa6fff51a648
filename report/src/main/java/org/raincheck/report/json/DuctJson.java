package org.raincheck.report.json;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.DuctSheet;
import org.raincheck.spectrum.Octaves;

/** The ventilation's share of a room's equipment noise. */
public final class DuctJson {
    private DuctJson() {}

    static void share(JsonWriter json, @Nullable DuctNoise ducts) throws IOException {
        json.level("ductBorneDbA", ducts == null ? null : ducts.levelDbA());
        if (ducts == null) {
            return;
        }
        json.range("ductBorneRangeDbA", ducts.quietestDbA(), ducts.loudestDbA()).array("terminals");
        for (DuctNoise.Terminal terminal : ducts.terminals()) {
            json.item()
                    .optionalText("globalId", terminal.identity().globalId())
                    .text("name", terminal.identity().label())
                    .text("system", terminal.system())
                    .optionalText("fanGlobalId", ResultsJson.globalId(terminal.fan()))
                    .number("airFlowLPerS", terminal.airFlowLPerS(), 1)
                    .end();
        }
        json.end();
    }

    /** The field {@code ductSheets}, for the report's page; none without ventilation. */
    public static void sheets(JsonWriter json, @Nullable DuctNoise ducts) throws IOException {
        if (ducts == null) {
            return;
        }
        json.array("ductSheets");
        for (DuctSheet sheet : ducts.sheets().get()) {
            json.item().text("system", sheet.system()).array("rows");
            for (DuctSheet.Row row : sheet.rows()) {
                json.item()
                        .text("name", row.name())
                        .text("detail", row.detail())
                        .text("quantity", row.quantity().label())
                        .numbers(
                                "db",
                                IntStream.range(0, Octaves.COUNT)
                                        .mapToDouble(octave -> Objects.requireNonNullElse(row.db(octave), Double.NaN))
                                        .toArray(),
                                1)
                        .level("dbA", row.dbA())
                        .flag("estimated", row.estimated())
                        .end();
            }
            json.end().end();
        }
        json.end();
    }
}
