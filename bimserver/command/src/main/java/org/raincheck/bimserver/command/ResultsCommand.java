package org.raincheck.bimserver.command;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "results",
        description = "Fetches the results that are attached to a revision, and exits as their check did.")
final class ResultsCommand implements Subcommand {
    @Mixin
    private Login login = new Login();

    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @Option(names = "--out", paramLabel = "DIR", description = "Write the attached files there.")
    private @Nullable Path outFolder;

    @Option(names = "--wait", paramLabel = "SECONDS", description = "How long to wait for the service to finish.")
    private int waitS;

    @Override
    public int run(Terminal terminal) {
        try (Server server = login.connect(terminal)) {
            Revision revision = choice.on(server);
            // The files of a revision that holds results are on the one that was checked.
            while (revision.holdsResults()
                    && revision.number() > 1
                    && server.attachments(revision).isEmpty()) {
                revision = server.revision(revision.project(), revision.number() - 1);
            }
            AttachedResults results = AttachedResults.await(server, revision, Duration.ofSeconds(waitS));
            if (outFolder != null) {
                results.save(outFolder, terminal);
            }
            results.requireModelsOf(revision);
            terminal.out().println(Terminal.printable("Results of " + revision.label() + ": " + results.outcome()));
            return ExitCode.of(results.verdict());
        }
    }
}
