package org.raincheck.bimserver.command;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.raincheck.base.InputException;

/** What is installed beside this command's jar. */
final class Libraries {
    private Libraries() {}

    static Path serviceJar() {
        return find("service/raincheck-service.jar");
    }

    static Path server() {
        return find("server");
    }

    static Path school() {
        return find("../../examples/school.ifc");
    }

    private static Path find(String name) {
        Path file;
        try {
            file = Path.of(Libraries.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling(name)
                    .normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Java gave no location for this jar", e);
        }
        if (!Files.exists(file)) {
            throw new InputException("This installation of Raincheck lacks " + file + ".");
        }
        return file;
    }
}
