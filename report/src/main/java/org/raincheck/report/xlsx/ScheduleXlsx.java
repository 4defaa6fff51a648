package org.raincheck.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.raincheck.assessment.Assessment;
import org.raincheck.report.schedule.Schedule;
import org.raincheck.report.schedule.Schedules;

/** A workbook with a sheet for each schedule. */
public final class ScheduleXlsx {
    private ScheduleXlsx() {}

    public static void write(Assessment assessment, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Raincheck", null);
        workbook.setGlobalDefaultFont(Sheet.FONT, Sheet.FONT_SIZE_PT);
        for (Schedule<?> schedule : Schedules.of(assessment)) {
            new Sheet<>(workbook.newWorksheet(schedule.title()), schedule).write();
        }
        workbook.finish();
    }
}
