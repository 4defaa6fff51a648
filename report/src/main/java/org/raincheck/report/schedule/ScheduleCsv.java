package org.raincheck.report.schedule;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;

/** The room schedule as CSV (RFC 4180), in UTF-8. */
public final class ScheduleCsv {
    private static final String FORMULA_STARTS = "=+-@";

    private ScheduleCsv() {}

    /** For a spreadsheet, text beyond ASCII gets a byte-order mark, without which Excel garbles it. */
    public static void write(Assessment assessment, OutputStream out, boolean forSpreadsheet) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            List<String> cells = new ArrayList<>();
            for (Column<RoomResult> column : RoomSchedule.COLUMNS) {
                cells.add(column.key());
            }
            csv.writeRecord(cells);
            for (RoomResult room : assessment.rooms()) {
                cells.clear();
                for (Column<RoomResult> column : RoomSchedule.COLUMNS) {
                    cells.add(cell(column, room));
                }
                csv.writeRecord(cells);
            }
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        if (forSpreadsheet && bytes.length > text.getBuffer().length()) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        out.write(bytes);
    }

    private static String cell(Column<RoomResult> column, RoomResult room) {
        Object value = column.value(room);
        if (value instanceof Verdict verdict) {
            return verdict.name();
        }
        return value instanceof String text ? inert(text) : column.text(room);
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. A basement's {@code -1.05} needs none. */
    private static String inert(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty()
                && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
                && Numbers.parse(text).isEmpty();
        return formula ? "'" + text : text;
    }
}
