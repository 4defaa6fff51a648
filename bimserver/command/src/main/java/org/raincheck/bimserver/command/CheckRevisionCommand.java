package org.raincheck.bimserver.command;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.bimserver.client.Models;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.cli.CheckOptions;
import org.raincheck.cli.ExitCode;
import org.raincheck.cli.Subcommand;
import org.raincheck.cli.Terminal;
import org.raincheck.cli.TextTable;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Checks a revision here, and attaches the results to it.",
        footer =
                "%nExit: 0 all within limits, 1 a room fails, 2 unusable input or a failed transfer, 3 a room could not be assessed.")
final class CheckRevisionCommand implements Subcommand {
    @Mixin
    private Login login = new Login();

    @Mixin
    private RevisionChoice choice = new RevisionChoice();

    @Option(
            names = "--all",
            description = "Check the latest revision of every project. With --out, each gets a folder.")
    private boolean all;

    @Option(names = "--check-in", description = "Also store the results as property sets, in a new revision.")
    private boolean checkIn;

    @Option(names = "--no-attach", description = "Do not attach the results.")
    private boolean noAttach;

    @Option(
            names = "--write-ifc",
            paramLabel = "FILE",
            description = "Write the model with the results as property sets.")
    private @Nullable Path ifcTarget;

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public int run(Terminal terminal) {
        boolean formatted = spec != null && spec.commandLine().getParseResult().hasMatchedOption("--format");
        if (all && (choice.isMade() || ifcTarget != null || formatted)) {
            throw new InputException(
                    "--all does not go with --project, --revision, --write-ifc or --format. With --out it writes every format.");
        }
        Setting settings = options.settings();
        Path outFolder = options.outFolder();
        if (outFolder != null) {
            Outputs.reportFiles(outFolder).forEach(Outputs::requireWritable);
        }
        try (Server server = login.connect(terminal)) {
            return all ? checkAll(server, settings, terminal) : checkOne(server, settings, terminal);
        }
    }

    private int checkOne(Server server, Setting settings, Terminal terminal) {
        CheckedRevision checked = CheckedRevision.of(
                server, server.models(choice.on(server)), options.geometryEngine(), settings, terminal);
        checked.save(options.outFolder(), ifcTarget);
        options.print(checked.assessment(), terminal);
        checked.publish(!noAttach, checkIn);
        return ExitCode.of(checked.assessment().verdict());
    }

    /** One project's failure does not stop the others. */
    private int checkAll(Server server, Setting settings, Terminal terminal) {
        TextTable table = new TextTable("Project", ">Revision", "Verdict", "Rooms");
        Set<String> folderNames = new HashSet<>();
        Verdict worst = null;
        boolean failed = false;
        for (ServerProject project : server.projects()) {
            if (project.revisionCount() == 0) {
                table.add(project.name(), "", "No revision", "");
                continue;
            }
            CheckedRevision checked = null;
            try {
                Revision revision = server.latest(project);
                Models models = server.models(revision);
                if (models.checkIns().isEmpty()) {
                    table.add(project.name(), Integer.toString(revision.number()), "No model", "");
                    continue;
                }
                checked = CheckedRevision.of(server, models, options.geometryEngine(), settings, terminal);
                Verdict verdict = checked.assessment().verdict();
                worst = worst == null ? verdict : worst.worse(verdict);
                table.add(
                        project.name(),
                        Integer.toString(revision.number()),
                        verdict.label(),
                        checked.assessment().summary());
                checked.save(folder(project, folderNames), null);
                checked.publish(!noAttach, checkIn && !models.federated());
            } catch (InputException e) {
                failed = true;
                terminal.err().println(Terminal.printable("raincheck: " + project.name() + ": " + e.getMessage()));
                if (checked == null) {
                    table.add(project.name(), "", "Not checked", "");
                }
            }
        }
        table.lines().forEach(terminal.out()::println);
        return failed ? ExitCode.UNUSABLE_INPUT : ExitCode.of(worst == null ? Verdict.NOT_ASSESSED : worst);
    }

    private @Nullable Path folder(ServerProject project, Set<String> taken) {
        Path outFolder = options.outFolder();
        String name = project.fileName();
        boolean free = taken.add(name.toLowerCase(Locale.ROOT));
        return outFolder == null ? null : outFolder.resolve(free ? name : name + "-" + project.id());
    }
}
