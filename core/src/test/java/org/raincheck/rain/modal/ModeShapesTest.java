package org.raincheck.rain.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.raincheck.plate.PanelSize;

class ModeShapesTest {
    private static final ModeShapes SHAPES = new ModeShapes(new PanelSize(1.5, 1.25), 2, 2);

    /** Wallace (1972): the lowest mode is a monopole, with 32 k² S/π⁵, until it is larger than the wavelength. */
    @Test
    void theLowestModeRadiatesAsWallaceFound() {
        assertThat(SHAPES.radiationEfficiencies(0.1)[0][0])
                .isCloseTo(32 * 0.01 * 1.875 / Math.pow(Math.PI, 5), withinPercentage(1));
        assertThat(SHAPES.radiationEfficiencies(60)[0][0]).isCloseTo(1, within(0.02));
    }

    @Test
    void theDuctModesShareAllOfAPlateMode() {
        assertThat(IntStream.range(0, 2000)
                        .mapToDouble(duct -> ModeShapes.overlap(3, duct))
                        .sum())
                .isCloseTo(1, within(1e-6));
    }
}
