package org.raincheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.MaterialLayer;

class NoVentilationTest {
    @Test
    void aModelWithoutDuctsSaysOnceThatNoneWereCounted(@TempDir Path folder) {
        Path model = BoxRoom.under(MaterialLayer.layer("Concrete", 200)).model().write(folder.resolve("box.ifc"));
        String said = "no ventilation noise was counted";
        assertThat(Run.of("check", model).err()).containsOnlyOnce(said);
        assertThat(Run.of("check", model, "--details").err()).containsOnlyOnce(said);
        assertThat(Run.of("check", Checkout.school()).err()).doesNotContain(said);
    }
}
