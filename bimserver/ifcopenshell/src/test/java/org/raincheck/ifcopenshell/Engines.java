package org.raincheck.ifcopenshell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.fixtures.Programs;
import org.raincheck.ifc.IfcBuilding;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;

/** The engines under test. */
final class Engines {
    static final Duration AMPLE = Duration.ofMinutes(10);

    private Engines() {}

    /** The real IfcOpenShell, through our adapter. */
    static GeometryEngine python() {
        Options options = new Options(null, Programs.python().toString(), AMPLE);
        return new IfcOpenShellEngine(() -> options);
    }

    static Path script(Path folder, String command) throws IOException {
        Path script = Files.writeString(folder.resolve("a program"), "#!/bin/sh\n" + command + "\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    static Building building(IfcFile file, GeometryEngine engine) {
        return IfcBuilding.of(List.of(file), engine, Progress.NONE).building();
    }
}
