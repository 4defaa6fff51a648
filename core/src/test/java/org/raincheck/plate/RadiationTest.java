package org.raincheck.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadiationTest {
    private static final PanelSize PANE = new PanelSize(1.5, 1.25);

    /** Guigou-Carter et al., Table 2 and text. */
    @Test
    void tenMillimetresOfGlassHaveTheirCoincidenceAt1250Hz() {
        assertThat(Plate.of(2500, 62e9, 0.22, 0.01).criticalHz()).isCloseTo(1250, withinPercentage(2));
    }

    @Test
    void farBelowCoincidenceLeppingtonMeetsMaidaniksEdgeModes() {
        double criticalHz = 20_000;
        double maidanik = PANE.perimeterM()
                * 343
                / (Math.PI * Math.PI * PANE.areaM2() * criticalHz)
                * Math.sqrt(200 / criticalHz);

        assertThat(Leppington.efficiency(200, criticalHz, PANE, Leppington.Edges.SIMPLY_SUPPORTED))
                .isCloseTo(maidanik, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2, 3", "10, 5", "10, 10", "10, 14", "10, 30"})
    void theWindowFollowsTheExactIntegralOrErrsOnTheLoudSide(double air, double wavenumber) {
        double closedForm = SpatialWindow.of(PANE).impedance(wavenumber, air).re();

        // Just beyond the speed of sound, the exact window has a dip that the closed form smooths over.
        assertThat(10 * Math.log10(closedForm / exactEfficiency(wavenumber, air)))
                .isBetween(-1.0, wavenumber == 14 ? 3.0 : 1.0);
    }

    @Test
    void aResonanceIsIntegratedExactlyFromTwoSamples() {
        // 1/(0.001 + jx) from x = -2 to 3
        Complex from = new Complex(0.001, -2).inverse();
        Complex to = new Complex(0.001, 3).inverse();
        double angle = Math.atan(2000) + Math.atan(3000);

        assertThat(ResonantMean.meanSquare(from, to)).isCloseTo(angle / 0.001 / 5, withinPercentage(1e-6));
        assertThat(ResonantMean.meanReal(from, to)).isCloseTo(angle / 5, withinPercentage(1e-6));
    }

    /** Rayleigh's integral over the rectangle's true overlap with itself, averaged over the wave's heading. */
    private static double exactEfficiency(double wavenumber, double air) {
        int steps = 150;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                double u = (i + 0.5) / steps;
                double v = (j + 0.5) / steps;
                double distance = Math.hypot(u * PANE.lengthM(), v * PANE.widthM());
                double bessel = 0;
                for (int heading = 0; heading < 40; heading++) {
                    bessel += Math.cos(wavenumber * distance * Math.cos(Math.PI * (heading + 0.5) / 40)) / 40;
                }
                sum += (1 - u) * (1 - v) * Math.sin(air * distance) / distance * bessel;
            }
        }
        return 2 * air / Math.PI * sum * PANE.areaM2() / (steps * steps);
    }
}
