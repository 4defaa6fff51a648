package org.raincheck.bimserver.command;

import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import org.raincheck.cli.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "projects", description = "Lists the projects that the user may see.")
final class ProjectsCommand implements Subcommand {
    @Mixin
    private Login login = new Login();

    @Override
    public int run(Terminal terminal) {
        TextTable table = new TextTable("Project", "Schema", ">Revisions");
        try (Server server = login.connect(terminal)) {
            for (ServerProject project : server.projects()) {
                table.add(project.name(), project.schema().name(), Integer.toString(project.revisionCount()));
            }
        }
        table.lines().forEach(terminal.out()::println);
        return ExitCode.OK;
    }
}
