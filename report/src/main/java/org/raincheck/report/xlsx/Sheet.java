package org.raincheck.report.xlsx;

import java.io.IOException;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.plan.VerdictStyle;
import org.raincheck.report.schedule.Schedule;
import org.raincheck.report.schedule.ScheduleColumn;

/** One schedule on one sheet: a frozen header with filters, then its rows. */
final class Sheet<T> {
    static final String FONT = "Calibri";
    static final int FONT_SIZE_PT = 10;

    private static final int LONGEST_CELL = 32_767;
    private static final int WIDEST_COLUMN = 70;
    private static final int WIDEST_PAGE = 250;
    private static final int PADDING = 5;
    private static final int LINE_HEIGHT_PT = 13;
    private static final int MOST_LINES = 30;
    private static final int HEADER_LINES = 3;
    private static final String HEADER_FILL = "1D2B3A";
    private static final String RULE = "D5DAE0";
    // Excel reads _x0041_ as the letter A unless its underscore is escaped in the same way.
    private static final Pattern ESCAPE_LIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;
    private final Schedule<T> schedule;
    private final int[] linesInRow;

    private enum Look {
        EMPTY,
        NUMBER,
        TEXT
    }

    Sheet(Worksheet sheet, Schedule<T> schedule) {
        this.sheet = sheet;
        this.schedule = schedule;
        linesInRow = new int[schedule.rows().size() + 1];
        linesInRow[0] = HEADER_LINES;
    }

    void write() throws IOException {
        int columns = schedule.columns().size();
        int totalWidth = 0;
        for (int index = 0; index < columns; index++) {
            int width = writeColumn(index, schedule.columns().get(index));
            sheet.width(index, width);
            totalWidth += width;
        }
        // LibreOffice does not make room for wrapped text by itself.
        for (int row = 0; row < linesInRow.length; row++) {
            sheet.rowHeight(row, 3 + LINE_HEIGHT_PT * Math.max(1, Math.min(linesInRow[row], MOST_LINES)));
        }
        sheet.freezePane(schedule.columns().get(1).key().equals("longName") ? 2 : 1, 1);
        sheet.setAutoFilter(0, 0, schedule.rows().size(), columns - 1);
        sheet.hideGridLines();
        setUpPages(totalWidth);
        sheet.finish();
    }

    /** Returns the width that the column needs, in characters. */
    private int writeColumn(int index, ScheduleColumn<T> column) {
        boolean numeric = column.kind() == ScheduleColumn.Kind.NUMBER;
        sheet.value(0, index, column.heading());
        sheet.style(0, index)
                .bold()
                .fontColor("FFFFFF")
                .fillColor(HEADER_FILL)
                .wrapText(true)
                .verticalAlignment("top")
                .horizontalAlignment(numeric ? "right" : "left")
                .indent(numeric ? 0 : 1)
                .set();
        int width = headingWidth(column.heading());
        int row = 0;
        int runStart = 1;
        Object runLook = Look.EMPTY;
        for (T item : schedule.rows()) {
            row++;
            Object value = column.value(item);
            String text = column.shown(value);
            width = Math.max(width, text.length());
            Object look = value == null
                    ? Look.EMPTY
                    : value instanceof Double ? Look.NUMBER : value instanceof Verdict ? value : Look.TEXT;
            if (!look.equals(runLook)) {
                style(runStart, row - 1, index, runLook);
                runStart = row;
                runLook = look;
            }
            if (value instanceof Double number) {
                sheet.value(row, index, number);
            } else if (value != null) {
                sheet.value(row, index, cellText(text));
                linesInRow[row] = Math.max(linesInRow[row], lines(text));
            }
        }
        style(runStart, row, index, runLook);
        return Math.min(width + (numeric ? 2 : PADDING), WIDEST_COLUMN);
    }

    /** Styling each cell on its own would take most of the time. The look is a {@link Look} or a verdict. */
    private void style(int firstRow, int lastRow, int index, Object look) {
        if (lastRow < firstRow) {
            return;
        }
        ScheduleColumn<T> column = schedule.columns().get(index);
        boolean numeric = column.kind() == ScheduleColumn.Kind.NUMBER;
        StyleSetter style = sheet.range(firstRow, index, lastRow, index)
                .style()
                .verticalAlignment("top")
                .horizontalAlignment(numeric ? "right" : "left")
                .indent(numeric ? 0 : 1)
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .borderColor(BorderSide.BOTTOM, RULE);
        if (look == Look.NUMBER) {
            style.format(column.decimals() == 0 ? "0" : "0." + "0".repeat(column.decimals()));
        } else if (look instanceof Verdict verdict) {
            VerdictStyle colours = VerdictStyle.of(verdict);
            style.bold().fillColor(VerdictStyle.hex(colours.fillRgb())).fontColor(VerdictStyle.hex(colours.inkRgb()));
        } else if (look == Look.TEXT) {
            style.wrapText(true);
        }
        style.set();
    }

    /** A heading wraps over three lines, between its words. */
    private static int headingWidth(String heading) {
        int width = heading.length() / HEADER_LINES + 3;
        for (String word : heading.split(" ", -1)) {
            width = Math.max(width, word.length() + 1);
        }
        return width;
    }

    private static int lines(String text) {
        if (text.length() <= WIDEST_COLUMN - PADDING && text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return 1;
        }
        return text.lines()
                .mapToInt(line -> 1 + (line.length() - 1) / (WIDEST_COLUMN - PADDING))
                .sum();
    }

    private static String cellText(String text) {
        String escaped = text.contains("_x") ? ESCAPE_LIKE.matcher(text).replaceAll("_x005F_") : text;
        return escaped.length() > LONGEST_CELL ? escaped.substring(0, LONGEST_CELL - 1) + "…" : escaped;
    }

    private void setUpPages(int totalWidth) {
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) (1 + (totalWidth - 1) / WIDEST_PAGE));
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(0);
        sheet.repeatCols(0);
        sheet.footer("Raincheck: " + schedule.title(), Position.LEFT);
        sheet.footer("Page 1 of ?", Position.RIGHT);
    }
}
