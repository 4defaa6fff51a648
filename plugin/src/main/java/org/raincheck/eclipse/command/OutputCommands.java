package org.raincheck.eclipse.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.program.Program;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.session.Worker;
import org.raincheck.eclipse.widgets.Messages;
import org.raincheck.report.ReportFormat;
import org.raincheck.workflow.Outputs;

/** Writes the results: into the model as property sets, or as reports. */
public final class OutputCommands {
    private OutputCommands() {}

    public static void writePropertySets(Path target) {
        List<Path> others;
        try {
            others = new ArrayList<>(Outputs.ifcFiles(model().project().models(), target));
        } catch (InputException e) {
            Messages.refuse("Cannot write the property sets", Worker.causeOf(e));
            return;
        }
        others.remove(target);
        if (mayReplace(others)) {
            write("Property sets", progress -> {
                // Writing over the model would otherwise undo the export that changed it.
                if (Session.get().isStale()) {
                    throw new InputException("The model has changed since it was read. Reload it first.");
                }
                return model().project().writeIfc(model().assessment(), target);
            });
        }
    }

    public static void export(ReportFormat format, Path file) {
        write(format.label(), progress -> {
            Outputs.write(model().assessment(), format, file, progress);
            return List.of(file);
        });
    }

    /** Asks for a folder, and writes these files into it. */
    public static void writeToFolder(String what, Map<String, byte[]> contentByName) {
        FilePicker.folder("Choose a folder").ifPresent(folder -> {
            List<Path> files =
                    contentByName.keySet().stream().map(folder::resolve).toList();
            if (mayReplace(files)) {
                write(what, progress -> {
                    files.forEach(Outputs::requireWritable);
                    try (SafeFiles.Batch batch = new SafeFiles.Batch()) {
                        contentByName.forEach(
                                (name, bytes) -> batch.write(folder.resolve(name), out -> out.write(bytes)));
                        batch.commit();
                    }
                    return files;
                });
            }
        });
    }

    static void writePropertySets() {
        ModelFiles files = model().files();
        String extension = String.valueOf(files.models().get(0).getFileName())
                .substring(files.stem().length());
        FilePicker.toSave(
                        "Write the model with the results as property sets",
                        Path.of(files.stem() + "-raincheck" + extension))
                .ifPresent(OutputCommands::writePropertySets);
    }

    static void export(ReportFormat format) {
        FilePicker.toSave(format.label(), Path.of(model().files().stem() + "-" + format.fileName()))
                .ifPresent(file -> export(format, file));
    }

    static void exportAll() {
        FilePicker.folder("Export every format to a folder")
                .filter(folder -> mayReplace(Outputs.reportFiles(folder)))
                .ifPresent(folder ->
                        write("Reports", progress -> Outputs.writeAll(model().assessment(), folder, progress)));
    }

    private static void write(String what, Function<Progress, List<Path>> work) {
        Session.get()
                .worker()
                .submit(
                        "Writing",
                        work,
                        files -> announce(what, files),
                        cause -> Messages.refuse(what + " not written", cause));
    }

    private static void announce(String what, List<Path> files) {
        Path first = files.get(0);
        int answer = Messages.inform(
                what + " written", "Written:\n" + lines(files), "Close", files.size() == 1 ? "&Open" : "&Show Folder");
        if (answer == 1 && !Program.launch((files.size() == 1 ? first : first.resolveSibling("")).toString())) {
            Messages.refuse("Cannot open it", "This system has no program for " + first.getFileName() + ".");
        }
    }

    private static boolean mayReplace(List<Path> files) {
        List<Path> existing = files.stream().filter(Files::exists).toList();
        return existing.isEmpty()
                || Messages.ask("Replace files", "Replace these files?\n" + lines(existing), "Cancel", "&Replace") == 1;
    }

    private static String lines(List<Path> files) {
        return files.stream().map(Path::toString).collect(Collectors.joining("\n"));
    }

    private static OpenModel model() {
        return Session.get().model().orElseThrow();
    }
}
