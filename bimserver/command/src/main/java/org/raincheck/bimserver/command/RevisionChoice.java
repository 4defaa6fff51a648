package org.raincheck.bimserver.command;

import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import picocli.CommandLine.Option;

/** Which revision of which project. */
final class RevisionChoice {
    static final String PROJECT_HELP = "The project, or PARENT/NAME for a subproject.";

    @Option(names = "--project", paramLabel = "NAME", description = PROJECT_HELP)
    private @Nullable String project;

    @Option(names = "--revision", paramLabel = "NUMBER", description = "By default the latest.")
    private @Nullable Integer number;

    boolean isMade() {
        return project != null || number != null;
    }

    Revision on(Server server) {
        if (project == null) {
            throw new InputException("Name the project with --project. raincheck bimserver projects lists them.");
        }
        ServerProject found = server.project(project);
        return number == null ? server.latest(found) : server.revision(found, number);
    }
}
