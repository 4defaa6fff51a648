package org.raincheck.ifcopenshell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.raincheck.base.InputException;
import org.raincheck.text.TextFiles;

/** Finds or writes the file for the binding to run, which it does without arguments. Nothing is ever downloaded. */
final class Launcher {
    private static final String ADAPTER = "geom_server.py";

    private Launcher() {}

    /** For Python, a script in the folder that starts our adapter. */
    static Path prepare(Options options, Path folder) throws IOException {
        if (options.executable() != null) {
            return find(options.executable(), "Correct RAINCHECK_IFCGEOMSERVER, or leave it empty to use Python.");
        }
        Path python = find(
                options.python(),
                "Set RAINCHECK_PYTHON to a Python that has the ifcopenshell package,"
                        + " or RAINCHECK_IFCGEOMSERVER to an IfcGeomServer executable.");
        Path adapter = Files.writeString(folder.resolve(ADAPTER), TextFiles.resource(Launcher.class, ADAPTER));
        if (Options.WINDOWS) {
            String command = "\"" + python.toString().replace("%", "%%") + "\" \"%~dp0" + ADAPTER + "\"";
            return Files.writeString(folder.resolve("start.cmd"), "@chcp 65001 >nul <nul\r\n@" + command + "\r\n");
        }
        Path script = folder.resolve("start");
        Files.writeString(script, "#!/bin/sh\nexec " + quoted(python) + " " + quoted(adapter) + "\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    /** As a shell would: a bare name is looked for on the PATH. Links stay, since Python finds its packages by them. */
    private static Path find(String name, String remedy) {
        boolean bare = !name.contains("/") && !name.contains(File.separator);
        String folders = bare ? Objects.requireNonNullElse(System.getenv("PATH"), "") : "";
        for (String folder : folders.split(File.pathSeparator, -1)) {
            for (String suffix : new String[] {"", ".exe"}) {
                try {
                    Path file = Path.of(folder).resolve(name + suffix);
                    if (Files.isRegularFile(file) && Files.isExecutable(file)) {
                        return file.toAbsolutePath();
                    }
                } catch (InvalidPathException e) {
                    // What is no file name holds no program.
                }
            }
        }
        throw new InputException("Cannot start IfcOpenShell: there is no program " + name + ". " + remedy);
    }

    private static String quoted(Path file) {
        return "'" + file.toString().replace("'", "'\\''") + "'";
    }
}
