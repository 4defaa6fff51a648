package org.raincheck.workflow;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;
import org.raincheck.base.Workers;
import org.raincheck.report.ReportFormat;

/** Names and writes the files that a check leaves. */
public final class Outputs {
    private Outputs() {}

    /** Every format, each under its usual name. */
    public static List<Path> writeAll(Assessment assessment, Path folder) {
        return writeAll(assessment, folder, Progress.NONE);
    }

    public static List<Path> writeAll(Assessment assessment, Path folder, Progress progress) {
        List<Path> files = reportFiles(folder);
        files.forEach(Outputs::requireWritable);
        createFolder(folder);
        WarmUp.prepareWalls(assessment.building());
        new Workers(progress).map("Working out advice", assessment.rooms(), assessment::advice);
        // The last format takes longest, so it starts first.
        List<ReportFormat> formats = new ArrayList<>(List.of(ReportFormat.values()));
        Collections.reverse(formats);
        AtomicInteger started = new AtomicInteger();
        // A new report beside an old schedule would contradict it.
        try (SafeFiles.Batch batch = new SafeFiles.Batch()) {
            Workers.mapLarge(formats, format -> {
                double fraction = (double) started.getAndIncrement() / formats.size();
                batch.write(
                        folder.resolve(format.fileName()),
                        content(assessment, format, () -> progress.report("Writing the results", fraction)));
                return format;
            });
            batch.commit();
        }
        return files;
    }

    public static void write(Assessment assessment, ReportFormat format, Path file, Progress progress) {
        requireWritable(file);
        SafeFiles.write(file, content(assessment, format, () -> progress.report("Writing " + format.fileName(), 0)));
    }

    /** Each write is a chance to cancel, which leaves an earlier file whole. */
    private static SafeFiles.Content content(Assessment assessment, ReportFormat format, Runnable report) {
        return file -> format.writeFull(assessment, new FilterOutputStream(file) {
            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                report.run();
                out.write(bytes, start, length);
            }
        });
    }

    public static List<Path> reportFiles(Path folder) {
        return List.of(ReportFormat.values()).stream()
                .map(format -> folder.resolve(format.fileName()))
                .toList();
    }

    /**
     * Where each model's annotated copy goes. In a folder it keeps its name. Otherwise the first model becomes the
     * target, and each further one gets the target's name before its own.
     */
    public static List<Path> ifcFiles(List<Path> models, Path target) {
        boolean folder = Files.isDirectory(target)
                || (models.size() > 1 && !name(target).toLowerCase(Locale.ROOT).matches(".*\\.(ifc|ifczip|zip)"));
        List<Path> files = new ArrayList<>();
        for (Path model : models) {
            Path file = folder
                    ? target.resolve(name(model))
                    : files.isEmpty() ? target : target.resolveSibling(stem(target) + "-" + name(model));
            if (files.contains(file)) {
                file = file.resolveSibling((files.size() + 1) + "-" + name(file));
            }
            for (Path other : models) {
                if (!other.equals(model) && isSameFile(other, file)) {
                    throw new InputException(
                            "Writing " + file + " would replace that model with " + model + ". Choose another name.");
                }
            }
            files.add(file);
        }
        return files;
    }

    /** Refuses before any work is done, so that a run does not end with half of its files written. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot write " + file + ": it is a folder.");
        }
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException("Cannot write " + file + ": " + folder + " is not a folder.");
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw new InputException("Cannot write " + file + ": permission denied.");
        }
    }

    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InputException("Cannot create the folder " + folder + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    static String stem(Path file) {
        String name = name(file);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
