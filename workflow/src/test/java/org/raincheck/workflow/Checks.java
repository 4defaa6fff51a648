package org.raincheck.workflow;

import java.nio.file.Path;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.yaml.SettingsFile;

/** Runs whole checks for the tests of this package. */
final class Checks {
    private Checks() {}

    static Project open(Path model) {
        return Project.open(List.of(model), Project.DEFAULT_ENGINE, Progress.NONE);
    }

    static Assessment assess(Project project, String settings) {
        return project.assess(
                SettingsFile.parse(settings, project.models().get(0).resolveSibling("s.yaml")), Progress.NONE);
    }

    static Assessment assess(ModelBuilder model, Path folder, String settings) {
        Path file = folder.resolve("box.ifc");
        model.write(file);
        return assess(open(file), settings);
    }
}
