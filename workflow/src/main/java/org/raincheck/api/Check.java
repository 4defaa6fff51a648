package org.raincheck.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Overrides;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsFile;

/** Sets up and runs the check of one building. Each setter changes and returns this check. */
public final class Check {
    private final List<Path> models;
    private final Map<String, String> choices = new LinkedHashMap<>();
    private @Nullable Path settingsFile;
    private String geometryEngine = Project.DEFAULT_ENGINE;
    private ObjDoubleConsumer<String> progress = (stage, fraction) -> {};

    private Check(List<Path> models) {
        this.models = models;
    }

    /** Several files form one building. */
    public static Check of(Path... models) {
        return new Check(List.of(models));
    }

    public Check settings(Path file) {
        settingsFile = file;
        return this;
    }

    /** Sets one value over the settings file, such as {@code criteria}, {@code rain} or {@code rain.drop}. */
    public Check set(String key, String value) {
        choices.put(key, value);
        return this;
    }

    /** {@code embedded}, or {@code ifcopenshell} with that module on the class path. */
    public Check geometry(String engine) {
        geometryEngine = engine;
        return this;
    }

    /**
     * Hears each stage's name and how much of it is done, from 0 to 1, on any thread. To cancel the check, it throws a
     * {@link java.util.concurrent.CancellationException}, which {@link #run} passes on.
     */
    public Check onProgress(ObjDoubleConsumer<String> listener) {
        progress = listener;
        return this;
    }

    /** Throws a {@link RaincheckException} for a model or a setting that cannot be used. */
    public Results run() {
        return RaincheckException.around(() -> {
            Setting settings = settingsFile == null ? Setting.EMPTY : SettingsFile.read(settingsFile);
            for (Map.Entry<String, String> choice : choices.entrySet()) {
                settings = Overrides.with(settings, choice.getKey(), choice.getValue(), "Check.set");
            }
            Project project = Project.open(models, geometryEngine, progress::accept);
            return new Results(project, project.assess(settings, progress::accept));
        });
    }
}
