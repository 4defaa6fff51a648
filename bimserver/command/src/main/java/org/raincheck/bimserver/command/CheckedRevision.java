package org.raincheck.bimserver.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.bimserver.client.Models;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.cli.ProgressLine;
import org.raincheck.cli.Terminal;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Outputs;
import org.raincheck.workflow.Project;

/** A revision with its results, on their way to files and back to the server. */
final class CheckedRevision {
    private final Server server;
    private final Revision revision;
    private final Project project;
    private final Assessment assessment;
    private final Terminal terminal;
    private final List<Path> written = new ArrayList<>();
    private @Nullable Path outFolder;

    private CheckedRevision(
            Server server, Revision revision, Project project, Assessment assessment, Terminal terminal) {
        this.server = server;
        this.revision = revision;
        this.project = project;
        this.assessment = assessment;
        this.terminal = terminal;
    }

    static CheckedRevision of(Server server, Models models, String engine, Setting settings, Terminal terminal) {
        Revision revision = models.revision();
        if (models.checkIns().stream().anyMatch(checkIn -> checkIn.id() != revision.id())) {
            terminal.err()
                    .println(Terminal.printable("For " + revision.label() + ", checking " + models.label() + "."));
        }
        try (TemporaryFolder folder = TemporaryFolder.create();
                ProgressLine progress = new ProgressLine(terminal)) {
            Project project = Project.open(server.download(models, folder.path(), progress), engine, progress);
            return new CheckedRevision(server, revision, project, project.assess(settings, progress), terminal);
        }
    }

    Assessment assessment() {
        return assessment;
    }

    void save(@Nullable Path folder, @Nullable Path ifcTarget) {
        if (ifcTarget != null) {
            written.addAll(project.writeIfc(assessment, ifcTarget));
        }
        if (folder != null) {
            written.addAll(Outputs.writeAll(assessment, folder));
            outFolder = folder;
        }
    }

    /** If the server does not take the results, they are kept here. */
    void publish(boolean attach, boolean checkIn) {
        written.forEach(file -> say("Wrote " + file));
        try {
            if (attach) {
                try (ProgressLine progress = new ProgressLine(terminal)) {
                    server.attachResults(revision, assessment, progress);
                }
                say("Attached the results to " + revision.label() + ".");
            }
            if (checkIn) {
                say(checkIn());
            }
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " The results are kept in " + keep(checkIn) + ".", e);
        }
    }

    private String checkIn() {
        if (assessment.rooms().isEmpty()) {
            return "Nothing was checked in, as " + revision.label() + " has no rooms.";
        }
        Optional<Revision> earlier = server.revisionWith(revision, assessment);
        if (earlier.isPresent()) {
            return "Nothing was checked in, as " + earlier.get().label() + " already holds these results.";
        }
        try (TemporaryFolder folder = TemporaryFolder.create();
                ProgressLine progress = new ProgressLine(terminal)) {
            Path annotated = project.writeIfc(assessment, folder.path()).get(0);
            return "Checked the results in as "
                    + server.checkInResults(revision, assessment, annotated, progress)
                            .label() + ".";
        }
    }

    private Path keep(boolean withModel) {
        Path folder = outFolder;
        if (folder == null) {
            // Left open, so that it stays.
            folder = TemporaryFolder.create().path();
            Outputs.writeAll(assessment, folder);
        }
        if (withModel) {
            project.writeIfc(assessment, folder);
        }
        return folder;
    }

    private void say(String news) {
        terminal.err().println(Terminal.printable(news));
    }
}
