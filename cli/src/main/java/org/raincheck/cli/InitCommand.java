package org.raincheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Project;
import org.raincheck.workflow.SettingsTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a settings file that lists the model's rooms, roofs and materials, with our guesses.")
final class InitCommand implements Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "IFC or ifcZIP files, which form one building.")
    private List<Path> models = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "A new file to write, instead of standard output.")
    private @Nullable Path target;

    @Override
    public int run(Terminal terminal) {
        if (target != null && Files.exists(target)) {
            throw new InputException(
                    target + " exists already, and may hold your corrections. Move it, or choose another name.");
        }
        String text;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            text = SettingsTemplate.of(
                    Project.open(models, Project.DEFAULT_ENGINE, progress).assess(Setting.EMPTY, progress));
        }
        if (target == null) {
            terminal.out().print(text);
        } else {
            SafeFiles.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            terminal.err()
                    .println("Wrote " + target
                            + ". Correct the lines marked CHECK, then run raincheck check with --settings " + target);
        }
        return ExitCode.OK;
    }
}
