package org.raincheck.bimserver.service;

import java.io.File;
import java.nio.file.Path;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.bimserver.client.Models;
import org.raincheck.bimserver.client.NewerRevisionException;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Project;

/** Checks one revision, and leaves on it the results or a note: nobody watches a service, and silence looks like a pass. */
final class RevisionCheck {
    private final Server server;
    private final Revision revision;
    private final ServiceOptions options;
    private String headline = "Not checked";

    RevisionCheck(Server server, Revision revision, ServiceOptions options) {
        this.server = server;
        this.revision = revision;
        this.options = options;
    }

    void run() {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            try {
                check(folder.path());
            } catch (NewerRevisionException e) {
                // The newer revision gets its own check.
            } catch (InputException e) {
                note(String.valueOf(e.getMessage()).replace(folder.path() + File.separator, ""));
            } catch (OutOfMemoryError e) {
                // Left uncaught, it would put the whole server out of service.
                note(
                        "The server has too little memory for this model. Give it more, or use raincheck bimserver check.");
            } catch (RuntimeException | StackOverflowError | LinkageError e) {
                note("A fault in Raincheck stopped the work (" + e
                        + "). The server's log says where: please report it.");
                throw new IllegalStateException("Raincheck failed on " + revision.label(), e);
            }
        }
    }

    private void check(Path folder) {
        Setting settings = options.settings();
        Models models = server.models(revision);
        Project project =
                Project.open(server.download(models, folder, Progress.NONE), Project.DEFAULT_ENGINE, Progress.NONE);
        Assessment assessment = project.assess(settings, Progress.NONE);
        headline = "Results not attached";
        server.attachResults(revision, assessment, Progress.NONE);
        if (options.checkIn() && !models.federated() && !assessment.rooms().isEmpty()) {
            headline = "Results not checked in";
            Path annotated =
                    project.writeIfc(assessment, folder.resolve("results.ifc")).get(0);
            server.checkInResults(revision, assessment, annotated, Progress.NONE);
        }
    }

    private void note(String reason) {
        server.attachNote(revision, headline, headline + ": " + revision.label() + ".\n\n" + reason);
    }
}
