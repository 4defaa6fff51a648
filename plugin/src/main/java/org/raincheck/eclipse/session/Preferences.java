package org.raincheck.eclipse.session;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.framework.FrameworkUtil;
import org.raincheck.workflow.Project;

/** What the plug-in remembers between runs. No password is among it. */
public final class Preferences {
    public static final String RELOAD = "reloadWhenChanged";
    public static final String GEOMETRY = "geometryEngine";

    /** These two are also the system properties from which the IfcOpenShell engine learns what to run. */
    public static final String PYTHON = "raincheck.python";

    public static final String GEOMETRY_SERVER = "raincheck.ifcgeomserver";

    private static final String RECENT = "recentModels";
    private static final int RECENT_COUNT = 8;
    private static final ScopedPreferenceStore STORE =
            new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.raincheck.eclipse");

    static {
        STORE.setDefault(RELOAD, true);
        STORE.setDefault(GEOMETRY, Project.DEFAULT_ENGINE);
    }

    private Preferences() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    /** The plug-in's own folder, for the example and for downloads. */
    public static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Preferences.class))
                .toPath()
                .toAbsolutePath()
                .normalize();
    }

    /** Names the chosen engine, and tells it where its program is. */
    static String prepareGeometryEngine() {
        for (String key : List.of(PYTHON, GEOMETRY_SERVER)) {
            if (STORE.getString(key).isBlank()) {
                System.clearProperty(key);
            } else {
                System.setProperty(key, STORE.getString(key));
            }
        }
        return STORE.getString(GEOMETRY);
    }

    /** The latest first. Those whose files have gone are left out. */
    public static List<ModelFiles> recent() {
        return STORE.getString(RECENT)
                .lines()
                .map(line -> Stream.of(line.split(" "))
                        .map(uri -> Path.of(URI.create(uri)))
                        .toList())
                .map(paths -> new ModelFiles(paths.subList(1, paths.size()), paths.get(0)))
                .filter(files -> files.models().stream().allMatch(Files::exists))
                .toList();
    }

    static void remember(ModelFiles opened) {
        Stream<ModelFiles> earlier =
                recent().stream().filter(files -> !files.models().equals(opened.models()));
        STORE.setValue(
                RECENT,
                Stream.concat(Stream.of(opened), earlier)
                        .limit(RECENT_COUNT)
                        .map(Preferences::line)
                        .collect(Collectors.joining("\n")));
        try {
            STORE.save();
        } catch (IOException e) {
            ILog.of(Preferences.class).warn("Cannot save the list of recent models", e);
        }
    }

    private static String line(ModelFiles files) {
        return Stream.concat(Stream.of(files.settings()), files.models().stream())
                .map(path -> path.toUri().toString())
                .collect(Collectors.joining(" "));
    }
}
