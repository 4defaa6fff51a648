package org.raincheck.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.text.TextFiles;

/**
 * Goes through the usual kinds of check, so that the start script learns which classes to keep in its shared archive.
 * No result is kept.
 */
public final class Rehearsal {
    private static final String CLASS = ".class";

    private Rehearsal() {}

    /** The argument is the example school. The class path must be the one jar. */
    public static void main(String[] arguments) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        run(Path.of(arguments[0]), Terminal.of(nowhere, nowhere, false));
        loadOwnClasses(Path.of(System.getProperty("java.class.path")));
    }

    /** A real model takes many turns that the school does not. Returns how many classes it loaded. */
    static int loadOwnClasses(Path jar) throws IOException {
        int count = 0;
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                String name = entry.getName();
                if (name.startsWith("org/raincheck/") && name.endsWith(CLASS) && !name.contains("-")) {
                    Class.forName(
                            name.substring(0, name.length() - CLASS.length()).replace('/', '.'),
                            false,
                            Rehearsal.class.getClassLoader());
                    count++;
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(jar + " is not the jar that is running.", e);
        }
        return count;
    }

    /** Returns the exit code of each command. */
    static List<Integer> run(Path school, Terminal terminal) throws IOException {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            // Real models often lack spaces and materials, which calls for found rooms, ranges and questions.
            Path sketch = Files.writeString(
                    folder.path().resolve("sketch.ifc"),
                    TextFiles.read(school)
                            .replace("=IFCSPACE(", "=IFCANNOTATION(")
                            .replaceAll("(?m)^#\\d+=IFCRELASSOCIATESMATERIAL\\(.*$", ""));
            return List.of(
                    Main.run(terminal, "check", school.toString(), "--format", "json"),
                    Main.run(terminal, "check", school.toString()),
                    Main.run(terminal, "check", sketch.toString()),
                    Main.run(terminal, "specify", sketch.toString()));
        }
    }
}
