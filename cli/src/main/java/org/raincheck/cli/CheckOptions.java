package org.raincheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.noise.NoiseKind;
import org.raincheck.report.ReportFormat;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Choices;
import org.raincheck.workflow.Overrides;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsFile;
import picocli.CommandLine.Option;

/** The options and the output of every command that checks a building. */
public final class CheckOptions {
    private enum Format {
        TABLE,
        JSON,
        CSV
    }

    @Option(names = "--settings", paramLabel = "FILE", description = "A settings file; raincheck init writes one.")
    private @Nullable Path settingsFile;

    @Option(
            names = "--criteria",
            paramLabel = "NAME",
            completionCandidates = SchemeNames.ForRain.class,
            description =
                    "The limits for rain noise, by default the first of: ${COMPLETION-CANDIDATES}. Or a curve such as nc-45 or nr-35, a level in dB(A), or a scheme of the settings.")
    private @Nullable String criteria;

    @Option(
            names = "--rain",
            paramLabel = "RAIN",
            description =
                    "artificial-heavy, artificial-intense, artificial-moderate, natural:MM_PER_H or artificial:RATE,DIAMETER,SPEED. By default that of the criteria.")
    private @Nullable String rain;

    @Option(names = "--drop", paramLabel = "MODEL", description = "The model of a drop's force, as for raincheck roof.")
    private @Nullable String drop;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The model of a roof's response: auto (the default), sea, modal or layered.")
    private @Nullable String model;

    @Option(
            names = "--equipment-criteria",
            paramLabel = "NAME",
            completionCandidates = SchemeNames.ForEquipment.class,
            description =
                    "The limits for equipment noise: ${COMPLETION-CANDIDATES}, a curve or a level. By default they follow --criteria.")
    private @Nullable String equipmentCriteria;

    @Option(
            names = "--equipment-method",
            paramLabel = "NAME",
            description = "How structure-borne sound is followed: sea (the default) or en12354-5.")
    private @Nullable String equipmentMethod;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any other single setting, such as rain.wind=8.")
    private Map<String, String> others = new LinkedHashMap<>();

    @Option(names = "--geometry", paramLabel = "ENGINE", description = "embedded (the default) or ifcopenshell.")
    private String geometryEngine = Project.DEFAULT_ENGINE;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    private Format format = Format.TABLE;

    @Option(
            names = "--details",
            description = "List every warning and every remedy. In JSON, add the remedies and each room's walls.")
    private boolean details;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write schedule.csv, schedule.xlsx, results.json, report.html and issues.bcf there.")
    private @Nullable Path outFolder;

    /** The settings file with the flags laid over it. */
    public Setting settings() {
        Setting settings = settingsFile == null ? Setting.EMPTY : SettingsFile.read(settingsFile);
        settings = with(settings, "criteria", criteria, "--criteria");
        settings = with(settings, "rain", rain, "--rain");
        settings = with(settings, "rain.drop", drop, "--drop");
        settings = with(settings, "rain.model", model, "--model");
        settings = with(settings, "equipmentCriteria", equipmentCriteria, "--equipment-criteria");
        settings = with(settings, "equipmentMethod", equipmentMethod, "--equipment-method");
        for (Map.Entry<String, String> other : others.entrySet()) {
            settings = with(settings, other.getKey(), other.getValue(), "--set");
        }
        return settings;
    }

    public @Nullable Path settingsFile() {
        return settingsFile;
    }

    public String geometryEngine() {
        return geometryEngine;
    }

    public @Nullable Path outFolder() {
        return outFolder;
    }

    /** Prints the results in the chosen format, with the warnings on standard error. */
    public void print(Assessment assessment, Terminal terminal) {
        if (format == Format.TABLE) {
            terminal.out()
                    .println(Terminal.printable(
                            String.join(", ", assessment.building().fileNames())));
            terminal.out()
                    .println("Criteria: " + Terminal.printable(assessment.criteriaTitles())
                            + (isDefault(assessment) ? " (the default)" : "") + ". Rain: " + assessment.rain() + ".\n");
            RoomsView view = new RoomsView(assessment);
            view.printTable(terminal.interactive() && System.getenv("NO_COLOR") == null, terminal.out());
            view.printAdvice(details, terminal.out());
        } else {
            printData(format == Format.JSON ? ReportFormat.JSON : ReportFormat.CSV, assessment, terminal);
        }
        terminal.out().flush();
        DiagnosticsView.print(assessment.diagnostics(), details, terminal.err());
        if (!assessment.diagnostics().isEmpty()) {
            terminal.err().println();
        }
        (format == Format.TABLE ? terminal.out() : terminal.err())
                .println(assessment.summary() + " (" + Terminal.printable(assessment.criteriaTitles()) + ").");
        terminal.out().flush();
    }

    private boolean isDefault(Assessment assessment) {
        return criteria == null
                && assessment
                        .scheme()
                        .id()
                        .equals(Choices.schemeIds(NoiseKind.RAIN).get(0));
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

    private static Setting with(Setting settings, String path, @Nullable String value, String flag) {
        if (value != null && value.isBlank()) {
            throw new InputException(flag + " needs a value.");
        }
        return value == null ? settings : Overrides.with(settings, path, value, flag);
    }
}
