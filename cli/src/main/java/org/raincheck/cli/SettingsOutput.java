package org.raincheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;
import org.raincheck.workflow.Outputs;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsText;

/** Writes a settings file that a command has added to. Nothing that the user wrote is lost. */
final class SettingsOutput {
    private SettingsOutput() {}

    static void requireFree(Path target, List<Path> models) {
        Outputs.requireWritable(target);
        if (models.stream().anyMatch(model -> Outputs.isSameFile(model, target))) {
            throw new InputException("Writing " + target + " would replace the model. Choose another name.");
        }
    }

    /** The files that settings name are relative to them, so they are tried where they will lie. */
    static Assessment tryOut(Project project, SettingsText text, Progress progress) {
        try {
            return project.assess(text.settings(), progress);
        } catch (InputException e) {
            throw new InputException(
                    "The settings would not work as " + text.file() + ", so nothing was written. " + e.getMessage(), e);
        }
    }

    /** Returns what was done, in a sentence. A file other than the one that was added to is kept under another name. */
    static String write(SettingsText text, @Nullable Path source) {
        Path target = text.file();
        byte[] bytes = text.text().getBytes(StandardCharsets.UTF_8);
        Outputs.createFolder(target.toAbsolutePath().resolveSibling(""));
        String kept = "";
        try {
            boolean addedTo = source != null && Outputs.isSameFile(source, target);
            if (!addedTo
                    && Files.isRegularFile(target)
                    && Files.size(target) > 0
                    && !Arrays.equals(Files.readAllBytes(target), bytes)) {
                Path copy = IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> target.resolveSibling(target.getFileName() + "." + number + ".bak"))
                        .filter(Files::notExists)
                        .findFirst()
                        .orElseThrow();
                kept = " The earlier file is now " + Files.copy(target, copy) + ".";
            }
        } catch (IOException e) {
            throw new InputException("Cannot keep a copy of " + target + ": " + SafeFiles.reason(e) + ".", e);
        }
        SafeFiles.write(target, out -> out.write(bytes));
        return "Wrote " + target + "." + kept;
    }
}
