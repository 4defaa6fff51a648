package org.raincheck.bimserver.command;

import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "unsubscribe", description = "Stops the service from checking a project.")
final class UnsubscribeCommand implements Subcommand {
    @Mixin
    private Login login = new Login();

    @Option(names = "--project", paramLabel = "NAME", required = true, description = RevisionChoice.PROJECT_HELP)
    private String name = "";

    @Override
    public int run(Terminal terminal) {
        try (Server server = login.connect(terminal)) {
            ServerProject project = server.project(name);
            String news = server.installer().unsubscribe(project) ? "no longer checks" : "was not checking";
            terminal.out().println(Terminal.printable("The service " + news + " \"" + project.name() + "\"."));
        }
        return ExitCode.OK;
    }
}
