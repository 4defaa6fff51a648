package org.raincheck.bimserver.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.ProgressLine;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import org.raincheck.ifc.schema.IfcFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check-in", description = "Stores a model as a project's next revision.")
final class CheckInCommand implements Subcommand {
    @Parameters(paramLabel = "MODEL", description = "An IFC or ifcZIP file, in IFC2X3 or IFC4.")
    private Path modelFile = Path.of("");

    @Mixin
    private Login login = new Login();

    @Option(names = "--project", paramLabel = "NAME", required = true, description = RevisionChoice.PROJECT_HELP)
    private String name = "";

    @Option(names = "--create", description = "Create the project if there is none.")
    private boolean create;

    @Option(names = "--comment", paramLabel = "TEXT", description = "By default the file's name.")
    private @Nullable String comment;

    @Override
    public int run(Terminal terminal) {
        Revision added;
        try (Server server = login.connect(terminal);
                ProgressLine progress = new ProgressLine(terminal)) {
            IfcFile model = IfcFile.read(modelFile, progress);
            ServerProject project = create
                    ? server.findProject(name).orElseGet(() -> server.createProject(name, model.schema()))
                    : server.project(name);
            added = server.checkIn(
                    project, model, comment == null ? model.step().shortName() : comment, progress);
        }
        terminal.out().println(Terminal.printable("Checked in as " + added.label() + "."));
        return ExitCode.OK;
    }
}
