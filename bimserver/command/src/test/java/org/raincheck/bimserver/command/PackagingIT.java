package org.raincheck.bimserver.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs.Outcome;

class PackagingIT {
    /** With any other POM, a server installs the plug-in under no name and deletes its other plug-ins. */
    @Test
    void theServiceHasOnePomThatStandsAlone() throws IOException {
        try (ZipFile jar = new ZipFile(Libraries.serviceJar().toFile())) {
            List<? extends ZipEntry> poms = jar.stream()
                    .filter(entry -> entry.getName().endsWith("/pom.xml"))
                    .toList();

            assertThat(poms)
                    .extracting(ZipEntry::getName)
                    .containsExactly("META-INF/maven/org.raincheck/raincheck-service/pom.xml");
            assertThat(new String(jar.getInputStream(poms.get(0)).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("<groupId>org.raincheck</", "<artifactId>raincheck-service</", "<organization><name>")
                    .containsPattern("<version>\\d")
                    .doesNotContain("<parent>", "<dependencies>", "${");
        }
    }

    @Test
    void noClassOfTheServiceCanBeHiddenByTheServers() throws IOException {
        try (ZipFile jar = new ZipFile(Libraries.serviceJar().toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .as("A new library needs a relocation in the service's POM")
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("org/raincheck/"));
        }
    }

    @Test
    void aLocalCheckLoadsNoClassOfBimServerEvenWhereItCould(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("classes.log");

        Outcome outcome =
                new Cli(Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=" + log)).run("check", Checkout.school());

        assertThat(outcome.out()).contains("rooms");
        assertThat(Files.readString(log))
                .contains("org.raincheck.cli.Main")
                .doesNotContain("org.bimserver", "org.raincheck.bimserver", "org.ifcopenshell");
    }
}
