package org.raincheck.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.raincheck.assessment.Assessment;
import org.raincheck.report.bcf.BcfArchive;
import org.raincheck.report.html.HtmlReport;
import org.raincheck.report.json.ResultsJson;
import org.raincheck.report.schedule.ScheduleCsv;
import org.raincheck.report.xlsx.ScheduleXlsx;

/** The files that an assessment can be written as. A format's libraries are loaded only when it is written. */
public enum ReportFormat {
    CSV("schedule.csv", "text/csv", "Room schedule (CSV)"),
    XLSX("schedule.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "Schedules (XLSX)"),
    JSON(ResultsJson.FILE_NAME, "application/json", "Results (JSON)"),
    HTML("report.html", "text/html", "Report (HTML)"),
    BCF("issues.bcf", "application/zip", "Issues (BCF 2.1)");

    private final String fileName;
    private final String mediaType;
    private final String label;

    ReportFormat(String fileName, String mediaType, String label) {
        this.fileName = fileName;
        this.mediaType = mediaType;
        this.label = label;
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }

    public String label() {
        return label;
    }

    /** Writes the quick form, which suits standard output. Leaves the stream open. */
    public void write(Assessment assessment, OutputStream out) throws IOException {
        write(assessment, out, false);
    }

    /**
     * Writes the form for a file that people keep: JSON gains advice and walls, which take time to work out, and CSV
     * the byte-order mark that spreadsheets need. The other formats have only one form. Leaves the stream open.
     */
    public void writeFull(Assessment assessment, OutputStream out) throws IOException {
        write(assessment, out, true);
    }

    private void write(Assessment assessment, OutputStream out, boolean full) throws IOException {
        switch (this) {
            case CSV -> ScheduleCsv.write(assessment, out, full);
            case JSON -> ResultsJson.write(assessment, out, full);
            case XLSX -> ScheduleXlsx.write(assessment, out);
            case HTML -> HtmlReport.write(assessment, out, LocalDate.now(ZoneId.systemDefault()));
            case BCF -> BcfArchive.write(assessment, out, Instant.now());
        }
        out.flush();
    }
}
