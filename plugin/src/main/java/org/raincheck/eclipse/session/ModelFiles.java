package org.raincheck.eclipse.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.raincheck.workflow.Project;

/** The IFC files of one building, and its settings file, which need not exist yet. */
public record ModelFiles(List<Path> models, Path settings) {
    public ModelFiles {
        models =
                models.stream().map(model -> model.toAbsolutePath().normalize()).toList();
        settings = settings.toAbsolutePath().normalize();
    }

    /** With the settings that were last used for these models, or else the usual file beside one of them. */
    public static ModelFiles of(List<Path> models) {
        List<Path> usual = models.stream().map(Project::usualSettingsFile).toList();
        ModelFiles files = new ModelFiles(
                models, usual.stream().filter(Files::exists).findFirst().orElse(usual.get(0)));
        return Preferences.recent().stream()
                .filter(recent -> recent.models.equals(files.models) && Files.exists(recent.settings))
                .findFirst()
                .orElse(files);
    }

    ModelFiles plus(List<Path> further) {
        return new ModelFiles(Stream.concat(models.stream(), further.stream()).toList(), settings);
    }

    /** Such as {@code school.ifc + 2 more}. */
    public String label() {
        return models.get(0).getFileName() + (models.size() > 1 ? " + " + (models.size() - 1) + " more" : "");
    }

    public Path folder() {
        return models.get(0).resolveSibling("");
    }

    /** The first model's name without its extension. */
    public String stem() {
        return String.valueOf(models.get(0).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
