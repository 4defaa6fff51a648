package org.raincheck.bimserver.command;

import org.jspecify.annotations.Nullable;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The commands that work with a BIMserver. */
@Command(
        name = "bimserver",
        description = "Checks revisions on a BIMserver, and installs the service that checks each new one.",
        subcommands = {
            CheckRevisionCommand.class,
            ProjectsCommand.class,
            RevisionsCommand.class,
            CheckInCommand.class,
            ResultsCommand.class,
            InstallCommand.class,
            UnsubscribeCommand.class,
            DemoCommand.class
        },
        footer =
                "%nThe password comes from RAINCHECK_BIMSERVER_PASSWORD or a prompt, a token from RAINCHECK_BIMSERVER_TOKEN.")
public final class BimServerCommand implements Subcommand {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public int run(Terminal terminal) {
        if (spec != null) {
            spec.commandLine().usage(terminal.err());
        }
        return ExitCode.UNUSABLE_INPUT;
    }
}
