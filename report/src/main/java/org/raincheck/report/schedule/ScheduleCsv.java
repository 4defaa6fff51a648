package org.raincheck.report.schedule;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;

/** The room schedule as CSV (RFC 4180), in UTF-8. */
public final class ScheduleCsv {
    /** Where a spreadsheet that is set to another separator than the comma ends a cell or a row. */
    private static final String OTHER_SEPARATORS = ";\t\r\n";

    private static final Pattern PIECE = Pattern.compile("[^" + OTHER_SEPARATORS + "]+");
    private static final Pattern FORMULA_START = Pattern.compile("[\\s\"]*[=+\\-@]", Pattern.UNICODE_CHARACTER_CLASS);
    private static final QuoteStrategy QUOTE_OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteNonEmpty(int lineNo, int fieldIdx, String value) {
            return !PIECE.matcher(value).matches();
        }
    };

    private ScheduleCsv() {}

    /** For a spreadsheet, text beyond ASCII gets a byte-order mark, without which Excel garbles it. */
    public static void write(Assessment assessment, OutputStream out, boolean forSpreadsheet) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QUOTE_OTHER_SEPARATORS).build(text)) {
            List<String> cells = new ArrayList<>();
            for (ScheduleColumn<RoomResult> column : RoomSchedule.COLUMNS) {
                cells.add(column.key());
            }
            csv.writeRecord(cells);
            for (RoomResult room : assessment.rooms()) {
                cells.clear();
                for (ScheduleColumn<RoomResult> column : RoomSchedule.COLUMNS) {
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

    private static String cell(ScheduleColumn<RoomResult> column, RoomResult room) {
        Object value = column.value(room);
        if (value instanceof Verdict verdict) {
            return verdict.name();
        }
        return value instanceof String text ? inert(text) : column.shown(value);
    }

    /**
     * An apostrophe keeps a spreadsheet from running a name as a formula. Each piece between other separators gets its
     * own, since a spreadsheet that splits there sees our quotes in the middle of a cell, and ignores them.
     */
    private static String inert(String text) {
        return PIECE.matcher(text)
                .replaceAll(piece -> Matcher.quoteReplacement((isFormula(piece.group()) ? "'" : "") + piece.group()));
    }

    /** A basement's {@code -1.05} is none. */
    private static boolean isFormula(String text) {
        return FORMULA_START.matcher(text).lookingAt() && Numbers.parse(text).isEmpty();
    }
}
