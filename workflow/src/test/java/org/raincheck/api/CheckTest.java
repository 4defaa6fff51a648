package org.raincheck.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;

class CheckTest {
    @TempDir
    Path folder;

    @Test
    void choicesWinOverTheSettingsFileAndKeepItsOtherKeys() throws IOException {
        Path model = folder.resolve("box.ifc");
        BoxRoom.under(layer("Glass", 6)).model().write(model);
        Path settings = Files.writeString(folder.resolve("s.yaml"), "criteria: 40\nrain: artificial:40,5,7");
        double fullDbA = rain(Check.of(model).settings(settings).set("rain.model", "sea"))
                .levelDbA()
                .orElseThrow();
        Noise tenth = rain(Check.of(model)
                .settings(settings)
                .set("rain.model", "sea")
                .set("rain", "artificial:4,5,7")
                .set("criteria", "99"));
        assertThat(tenth.levelDbA().orElseThrow()).isBetween(fullDbA - 10.11, fullDbA - 9.89);
        assertThat(tenth.limitDbA()).hasValue(99);
        assertThat(tenth.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void badInputIsARaincheckException() {
        assertThatThrownBy(() -> Check.of(folder.resolve("absent.ifc")).run())
                .isInstanceOf(RaincheckException.class)
                .hasMessageContaining("absent.ifc");
    }

    @Test
    void aListenerCancels() {
        Check check = Check.of(Checkout.school()).onProgress((stage, fraction) -> {
            throw new CancellationException();
        });
        assertThatThrownBy(check::run).isInstanceOf(CancellationException.class);
    }

    @Test
    void theManualShowsTheExampleThatIsRun() throws IOException {
        String source = Files.readString(Checkout.file("examples/library/src/main/java/example/RoomList.java"));
        assertThat(Files.readString(Checkout.file("docs/api.md")))
                .contains(source.substring(source.indexOf("public class")));
    }

    private static Noise rain(Check check) {
        return check.run().rooms().get(0).rain();
    }
}
