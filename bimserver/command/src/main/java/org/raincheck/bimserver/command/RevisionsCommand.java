package org.raincheck.bimserver.command;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.raincheck.bimserver.client.Attachment;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import org.raincheck.cli.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "revisions", description = "Lists a project's revisions, each with the outcome of its last check.")
final class RevisionsCommand implements Subcommand {
    @Mixin
    private Login login = new Login();

    @Option(names = "--project", paramLabel = "NAME", required = true, description = RevisionChoice.PROJECT_HELP)
    private String project = "";

    @Override
    public int run(Terminal terminal) {
        TextTable table = new TextTable(">Revision", "Date", "Outcome", "Comment");
        try (Server server = login.connect(terminal)) {
            for (Revision revision : server.revisions(server.project(project))) {
                List<Attachment> attached = server.attachments(revision);
                table.add(
                        Integer.toString(revision.number()),
                        revision.date().truncatedTo(ChronoUnit.SECONDS).toString(),
                        attached.isEmpty()
                                ? ""
                                : attached.get(attached.size() - 1).outcome(),
                        revision.comment());
            }
        }
        table.lines().forEach(terminal.out()::println);
        return ExitCode.OK;
    }
}
