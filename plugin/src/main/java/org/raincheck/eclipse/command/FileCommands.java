package org.raincheck.eclipse.command;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.session.Worker;
import org.raincheck.eclipse.widgets.Messages;

/** Opens models, and picks and saves their settings. */
public final class FileCommands {
    private static final String[] MODEL_FILTERS = {"*.ifc;*.IFC;*.ifczip;*.ifcZIP;*.zip", "*"};
    private static final String[] SETTINGS_FILTERS = {"*.yaml;*.yml", "*"};

    private FileCommands() {}

    public static void open() {
        List<Path> models = FilePicker.toOpen(
                "Open one IFC file, or several that form one building", SWT.MULTI, "IFC models", MODEL_FILTERS);
        if (!models.isEmpty()) {
            open(ModelFiles.of(models));
        }
    }

    public static void addModels() {
        List<Path> models = FilePicker.toOpen(
                "Add the services, or other parts of this building", SWT.MULTI, "IFC models", MODEL_FILTERS);
        if (!models.isEmpty()) {
            Session.get().addModels(models);
        }
    }

    public static void open(ModelFiles files) {
        if (mayDropEdits()) {
            Session.get().open(files);
        }
    }

    /** Models, a settings file or both, as they are dropped on the window. */
    public static void openAny(List<Path> files) {
        Map<Boolean, List<Path>> bySort = files.stream()
                .collect(Collectors.partitioningBy(file -> file.toString().matches("(?is).*\\.ya?ml")));
        List<Path> models = bySort.getOrDefault(false, List.of());
        Optional<Path> settings = bySort.getOrDefault(true, List.of()).stream().findFirst();
        if (!models.isEmpty()) {
            open(settings.map(file -> new ModelFiles(models, file)).orElseGet(() -> ModelFiles.of(models)));
        } else if (Session.get().model().isEmpty()) {
            Messages.refuse("No model is open", "Open an IFC model before its settings.");
        } else {
            settings.ifPresent(FileCommands::useSettings);
        }
    }

    /** The example is copied out of the plug-in, so that its settings and results have a folder to go to. */
    public static void openExample() {
        Path model = Preferences.folder().resolve("school.ifc");
        boolean copied = attempt(
                "Cannot open the example",
                () -> SafeFiles.write(model, out -> {
                    try (InputStream example = FileCommands.class.getResourceAsStream("/examples/school.ifc")) {
                        Objects.requireNonNull(example, "The build lacks the example")
                                .transferTo(out);
                    }
                }));
        if (copied) {
            open(ModelFiles.of(List.of(model)));
        }
    }

    /** Whether the edits may go: there are none, they are now saved, or the user gives them up. */
    public static boolean mayDropEdits() {
        if (!Session.get().hasUnsavedEdits()) {
            return true;
        }
        ModelFiles files = Session.get().model().orElseThrow().files();
        int answer = Messages.ask(
                "Unsaved edits",
                "Save your edits of " + files.label() + " to "
                        + files.settings().getFileName() + "?",
                "&Save",
                "Do&n't Save",
                "Cancel");
        return answer == 1 || (answer == 0 && save());
    }

    static boolean save() {
        boolean kept = Session.get().isSettingsFileChanged()
                && Messages.ask(
                                "The settings file has changed",
                                "Another program has changed " + settingsFile()
                                        + ". Replace its changes with yours?\n\nTo keep both, cancel and use Save Settings As.",
                                "Cancel",
                                "&Replace")
                        != 1;
        return !kept && attempt("Cannot save the settings", Session.get()::save);
    }

    static void saveAs() {
        FilePicker.toSave("Save the settings as", settingsFile()).ifPresent(Session.get()::saveAs);
    }

    static void useSettings() {
        FilePicker.toOpen("Use a settings file", SWT.SINGLE, "Settings", SETTINGS_FILTERS)
                .forEach(FileCommands::useSettings);
    }

    private static void useSettings(Path file) {
        if (mayDropEdits()) {
            Session.get().useSettings(file);
        }
    }

    private static Path settingsFile() {
        return Session.get().model().orElseThrow().settings().file();
    }

    private static boolean attempt(String failure, Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            Messages.refuse(failure, Worker.causeOf(e));
            return false;
        }
    }
}
