package org.raincheck.api;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.base.Diagnostic;
import org.raincheck.report.ReportFormat;
import org.raincheck.settings.SettingsChange;
import org.raincheck.workflow.Outputs;
import org.raincheck.workflow.Project;

/** What a {@link Check} found. The JSON holds every detail that has no method here. */
public final class Results {
    private final Project project;
    private final Assessment assessment;

    Results(Project project, Assessment assessment) {
        this.project = project;
        this.assessment = assessment;
    }

    /** The worst room's verdict; {@code NOT_ASSESSED} for a model without rooms. */
    public Verdict verdict() {
        return Verdict.of(assessment.verdict());
    }

    public List<RoomNoise> rooms() {
        return assessment.rooms().stream().map(RoomNoise::new).toList();
    }

    /** What is missing or doubtful, each with its remedy. */
    public List<String> messages() {
        return assessment.diagnostics().stream().map(Diagnostic::message).toList();
    }

    /** What could be settled to decide a verdict, the most rooms first. The JSON has the answers. */
    public List<String> questions() {
        return assessment.questions().stream().map(Question::text).toList();
    }

    /** The changes that the verdicts include although the model does not have them, in plain words. */
    public List<String> proposals() {
        return assessment.proposals().stream().map(SettingsChange::text).toList();
    }

    /** Writes what {@code --format json} prints, and leaves the stream open. */
    public void writeJson(OutputStream out) throws IOException {
        ReportFormat.JSON.write(assessment, out);
    }

    /** Writes what {@code --out} does, and returns the files. */
    public List<Path> writeReports(Path folder) {
        return RaincheckException.around(() -> Outputs.writeAll(assessment, folder));
    }

    /** Writes what {@code --write-ifc} does, and returns the files. */
    public List<Path> writeIfc(Path target) {
        return RaincheckException.around(() -> project.writeIfc(assessment, target));
    }
}
