package org.raincheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.report.ReportFormat;
import org.raincheck.settings.Setting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the output of every command that checks a building. */
public final class CheckOptions {
    private enum Format {
        TABLE,
        JSON,
        CSV
    }

    @Mixin
    private SettingsOptions input = new SettingsOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    private Format format = Format.TABLE;

    @Option(
            names = "--details",
            description =
                    "List every room, question, warning and remedy. In JSON, add the remedies, the specification and each room's walls.")
    private boolean details;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write schedule.csv, schedule.xlsx, results.json, report.html and issues.bcf there.")
    private @Nullable Path outFolder;

    public Setting settings() {
        return input.settings();
    }

    public @Nullable Path settingsFile() {
        return input.settingsFile();
    }

    public String geometryEngine() {
        return input.geometryEngine();
    }

    SettingsOptions input() {
        return input;
    }

    public @Nullable Path outFolder() {
        return outFolder;
    }

    /** Prints the results in the chosen format, with the warnings on standard error. */
    public void print(Assessment assessment, Terminal terminal) {
        if (format == Format.TABLE) {
            SummaryOutput.printHeading(assessment, input.usesDefaultCriteria(), terminal.out());
            SummaryOutput.printCounts(assessment, terminal.out());
            SummaryOutput.printChanges(assessment, details, terminal.out());
            QuestionsOutput.print(assessment.questions(), details, terminal.out());
            RoomsOutput view = new RoomsOutput(assessment);
            view.printTable(details, terminal.interactive() && System.getenv("NO_COLOR") == null, terminal.out());
            view.printAdvice(details, terminal.out());
        } else {
            printData(format == Format.JSON ? ReportFormat.JSON : ReportFormat.CSV, assessment, terminal);
        }
        terminal.out().flush();
        DiagnosticsOutput.print(assessment.diagnostics(), details, terminal.err());
        if (!assessment.diagnostics().isEmpty()) {
            terminal.err().println();
        }
        (format == Format.TABLE ? terminal.out() : terminal.err())
                .println(assessment.summary() + " (" + Terminal.printable(assessment.criteriaTitles()) + ").");
        terminal.out().flush();
    }

    private void printData(ReportFormat data, Assessment assessment, Terminal terminal) {
        try {
            if (details) {
                data.writeFull(assessment, terminal.out());
            } else {
                data.write(assessment, terminal.out());
            }
        } catch (IOException e) {
            throw new InputException("The results could not be written: " + SafeFiles.reason(e) + ".", e);
        }
    }
}
