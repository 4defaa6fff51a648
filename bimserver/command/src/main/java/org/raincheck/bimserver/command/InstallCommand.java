package org.raincheck.bimserver.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.bimserver.client.ServiceInstaller;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import org.raincheck.settings.NamedFiles;
import org.raincheck.settings.Setting;
import org.raincheck.text.TextFiles;
import org.raincheck.yaml.SettingsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "install",
        description = "Installs the service on the server, and has it check each new revision of a project.")
final class InstallCommand implements Subcommand {
    @Mixin
    private Login login = new Login();

    @Option(names = "--project", paramLabel = "NAME", description = "The project to subscribe. May be repeated.")
    private List<String> names = List.of();

    @Option(names = "--settings", paramLabel = "FILE", description = "A settings file, which is stored on the server.")
    private @Nullable Path settingsFile;

    @Option(names = "--criteria", paramLabel = "NAME", description = "As for raincheck check.")
    private String criteria = "";

    @Option(names = "--rain", paramLabel = "RAIN", description = "As for raincheck check.")
    private String rain = "";

    @Option(names = "--check-in", description = "Also store the results as property sets, in a new revision.")
    private boolean checkIn;

    @Override
    public int run(Terminal terminal) {
        ServiceOptions options = options();
        try (Server server = login.connect(terminal)) {
            List<ServerProject> projects = names.stream().map(server::project).toList();
            ServiceInstaller installer = server.installer();
            boolean current = new ServiceUpdate(installer, terminal).apply(Libraries.serviceJar());
            for (ServerProject project : projects) {
                subscribe(installer, project, options, current, terminal);
            }
        }
        return ExitCode.OK;
    }

    private void subscribe(
            ServiceInstaller installer,
            ServerProject project,
            ServiceOptions options,
            boolean current,
            Terminal terminal) {
        if (!current && installer.hasSubprojects(project)) {
            throw new InputException("The server's older service may leave models of \"" + project.name()
                    + "\" and its subprojects out. Have an administrator upgrade it first.");
        }
        List<ServerProject> subprojects = installer.subscribe(project, options);
        terminal.out().println(Terminal.printable("It checks each new revision of \"" + project.name() + "\"."));
        if (!subprojects.isEmpty()) {
            terminal.out()
                    .println(Terminal.printable("It checks that as one building with "
                            + subprojects.stream().map(ServerProject::name).collect(Collectors.joining(", "))
                            + ", whichever of them checks in."
                            + (checkIn ? " The results of such a building are attached, but not checked in." : "")));
        }
    }

    /** Refuses here what the service would refuse at every check-in. */
    private ServiceOptions options() {
        String yaml = settingsFile == null ? "" : TextFiles.read(settingsFile);
        ServiceOptions options = new ServiceOptions(criteria, rain, yaml, checkIn);
        if (names.isEmpty() && !options.equals(new ServiceOptions("", "", "", false))) {
            throw new InputException("The service's options belong to a project: name one with --project.");
        }
        if (settingsFile != null) {
            refuseFiles(SettingsFile.parse(yaml, settingsFile));
        }
        options.validate();
        return options;
    }

    private static void refuseFiles(Setting setting) {
        String value = setting.value();
        if (value != null
                && value.matches("(?i)[^*?\"<>|\\n]+\\.(csv|tsv|txt|epw)")
                && Files.isRegularFile(setting.file())) {
            throw NamedFiles.refusal(setting);
        }
        setting.items().forEach(InstallCommand::refuseFiles);
        setting.entries().forEach(InstallCommand::refuseFiles);
    }
}
