package org.raincheck.eclipse.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.base.InputException;
import org.raincheck.eclipse.session.ModelFiles;

class ArgumentsTest {
    @Test
    void modelsAndSettingsAreToldFromTheOptionsOfEclipse(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(folder.resolve("s.yaml"), "");

        Optional<ModelFiles> files = Arguments.read(
                List.of("-cssTheme", "none", "-nosplash", "a.ifc", "--settings", settings.toString(), "b c.IFC"));

        assertThat(files).contains(new ModelFiles(List.of(Path.of("a.ifc"), Path.of("b c.IFC")), settings));
    }

    @Test
    void anOptionOfTheCheckIsRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> Arguments.read(List.of("a.ifc", "--criteria", "bqsh")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--criteria");
    }

    @Test
    void aMisspeltSettingsFileIsRefusedRatherThanTakenAsEmpty() {
        assertThatThrownBy(() -> Arguments.read(List.of("a.ifc", "--settings=absent.yaml")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.yaml");
    }
}
