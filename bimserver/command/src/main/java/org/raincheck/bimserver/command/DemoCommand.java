package org.raincheck.bimserver.command;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import org.raincheck.ifc.schema.IfcFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description =
                "Starts a BIMserver on this computer with the service installed, and checks in the example school.")
final class DemoCommand implements Subcommand {
    private static final String PROJECT = "School";
    private static final Duration LONGEST_CHECK = Duration.ofMinutes(3);

    @Option(names = "--port", paramLabel = "PORT", description = "By default any that is free.")
    private int port;

    @Option(names = "--out", paramLabel = "DIR", description = "Keep the service's results there.")
    private @Nullable Path outFolder;

    @Option(names = "--once", description = "Stop when the results are there, rather than serve until Ctrl+C.")
    private boolean once;

    @Override
    public int run(Terminal terminal) {
        Optional<String> chosen = Login.variable(Login.PASSWORD);
        // Never a fixed one: any web page can reach a loopback port, and an administrator can install code.
        String password = chosen.orElseGet(() -> UUID.randomUUID().toString());
        IfcFile school = IfcFile.read(Libraries.school(), Progress.NONE);
        terminal.err().println("Starting BIMserver...");
        try (TemporaryFolder home = TemporaryFolder.create();
                ServerProcess process = ServerProcess.start(home.path(), port, password)) {
            Thread cleanUp = new Thread(() -> discard(process, home));
            Runtime.getRuntime().addShutdownHook(cleanUp);
            try (Server server =
                    Server.connect(process.address(), Credentials.password(ServerProcess.ADMINISTRATOR, password))) {
                AttachedResults results = checkIn(server, school, terminal);
                if (outFolder != null || !once) {
                    results.save(outFolder == null ? home.path().resolve("results") : outFolder, terminal);
                }
                terminal.out().println("The service attached its results: " + results.outcome());
            }
            if (!once) {
                invite(process.address(), chosen.isPresent() ? null : password, terminal.out());
                process.awaitEnd();
                if (!cleanUp.isAlive()) {
                    throw new InputException("BIMserver has stopped.");
                }
            }
        }
        return ExitCode.OK;
    }

    private static AttachedResults checkIn(Server server, IfcFile school, Terminal terminal) {
        terminal.err().println("Installing the service...");
        server.installer().install(Libraries.serviceJar());
        ServerProject project = server.createProject(PROJECT, school.schema());
        server.installer().subscribe(project, new ServiceOptions("", "", "", true));
        terminal.err().println("Checking in the school...");
        Revision revision = server.checkIn(project, school, school.step().shortName(), Progress.NONE);
        return AttachedResults.await(server, revision, LONGEST_CHECK);
    }

    private static void invite(String address, @Nullable String newPassword, PrintStream out) {
        out.println("\nBIMserver is running at " + address + ". Try it from another terminal:\n");
        out.println("  export " + Login.URL + "=" + address + " " + Login.USER + "=" + ServerProcess.ADMINISTRATOR);
        if (newPassword != null) {
            out.println("  export " + Login.PASSWORD + "=" + newPassword);
        }
        out.println("  raincheck bimserver revisions --project " + PROJECT);
        out.println("  raincheck bimserver check --project " + PROJECT + " --criteria bb93-refurbishment");
        out.println("\nCtrl+C stops the server and deletes its data.");
        out.flush();
    }

    private static void discard(ServerProcess process, TemporaryFolder home) {
        process.kill();
        home.close();
    }
}
