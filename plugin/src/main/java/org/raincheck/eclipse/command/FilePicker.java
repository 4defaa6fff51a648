package org.raincheck.eclipse.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.widgets.Messages;

/** The system's file dialogs. They start in the folder of the latest model. */
final class FilePicker {
    private FilePicker() {}

    /** The filters are those for files of this sort, and then that for all files. */
    static List<Path> toOpen(String title, int style, String sort, String[] filters) {
        FileDialog dialog = new FileDialog(Messages.shell(), SWT.OPEN | style);
        dialog.setText(title);
        dialog.setFilterExtensions(filters);
        dialog.setFilterNames(new String[] {sort, "All files"});
        dialog.setFilterPath(usualFolder().toString());
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    static Optional<Path> toSave(String title, Path proposed) {
        FileDialog dialog = new FileDialog(Messages.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(usualFolder().toString());
        dialog.setFileName(String.valueOf(proposed.getFileName()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Messages.shell());
        dialog.setText(title);
        dialog.setFilterPath(usualFolder().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    // The example and downloaded models lie among the workbench's own files, where nobody would look for a report.
    private static Path usualFolder() {
        return Preferences.recent().stream()
                .map(ModelFiles::folder)
                .filter(folder -> !folder.startsWith(Preferences.folder()))
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home")));
    }
}
