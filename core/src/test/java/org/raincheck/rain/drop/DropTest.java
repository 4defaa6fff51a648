package org.raincheck.rain.drop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.InputException;
import org.raincheck.weather.FallSpeed;
import org.raincheck.weather.Rainfall;

class DropTest {
    @Property(seed = "1", tries = 300)
    void everyDryPulseCarriesAboutTheDropsMomentum(
            @ForAll @DoubleRange(min = 0.5, max = 5) double diameterMm,
            @ForAll @DoubleRange(min = 0.2, max = 1) double ofTerminal,
            @ForAll @DoubleRange(min = 0, max = 80) double slopeDeg) {
        double speed = ofTerminal * FallSpeed.terminalMS(diameterMm);
        Impact impact = new Impact(diameterMm, speed, speed * Math.cos(Math.toRadians(slopeDeg)), slopeDeg);

        assertThat(impulseRatio(DropModel.PARABOLOID, impact)).isCloseTo(1, within(1e-3));
        assertThat(impulseRatio(DropModel.CYLINDER_HEMISPHERE, impact)).isCloseTo(1, within(1e-3));
        assertThat(impulseRatio(DropModel.SEMI_EMPIRICAL, impact)).isCloseTo(1, within(1e-3));
        assertThat(impulseRatio(DropModel.EMPIRICAL, impact)).isBetween(0.8, 1.25);
    }

    /** Parseval's theorem, against the integral of the squared force in closed form. */
    @ParameterizedTest
    @CsvSource({"PARABOLOID, 0.8889", "CYLINDER_HEMISPHERE, 1.2"})
    void theSpectrumHoldsThePulsesEnergy(DropModel model, double inUnitsOfRadius) {
        Impact impact = Impact.level(5, 7);
        Pulse pulse = model.pulse(impact);
        double peakN = 1000 * Math.PI * 0.0025 * 0.0025 * 49;
        double energy = 0;
        for (double hz = 25; hz < 500_000; hz += 50) {
            energy += 2 * 50 * pulse.energyAt(hz);
        }

        assertThat(energy).isCloseTo(inUnitsOfRadius * peakN * peakN * 0.0025 / 7, withinPercentage(0.5));
    }

    /** Yu and Hopkins, Section 3.1. */
    @ParameterizedTest
    @CsvSource({"3.65, 7.03", "11.3, 9.08", "15.6, 9.31"})
    void fallSpeedsMatchTheMeasuredOnes(double heightM, double measuredMS) {
        assertThat(FallSpeed.fromHeightMS(4.5, heightM)).isCloseTo(measuredMS, within(0.08));
    }

    /** Yu and Hopkins, Table 6. */
    @ParameterizedTest
    @CsvSource({
        "2, 2.57, 1.00",
        "2, 6.5, 0.91",
        "4.5, 3.77, 0.96",
        "4.5, 6.73, 0.86",
        "4.5, 8.2, 0.79",
        "4.5, 9.3, 0.75"
    })
    void dropsFlattenAsMeasured(double diameterMm, double speedMS, double ratio) {
        assertThat(SemiEmpiricalPulse.axisRatio(diameterMm, speedMS)).isCloseTo(ratio, within(0.02));
    }

    @Test
    void rainsCarryTheirRate() {
        double naturalMm3S = new Rainfall.Natural(15)
                .drops().stream()
                        .mapToDouble(drops -> drops.perM2S() * Math.PI / 6 * Math.pow(drops.diameterMm(), 3))
                        .sum();

        assertThat(Rainfall.HEAVY.drops().get(0).perM2S()).isCloseTo(169.8, within(0.05));
        // Marshall and Palmer's fit is known to overshoot its nominal rate somewhat.
        assertThat(naturalMm3S * 3600 / 1e6).isBetween(15.0, 18.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Heavy                        > artificial-heavy
            artificial:40,5,7            > artificial-heavy
            intense 2                    > artificial-intense-2
            Natural: 12,5 mm/h           > natural:12.5
            natural-intense              > natural:15
            artificial:30;4,5;9          > artificial:30,4.5,9
            """)
    void readsTheNamesOfRains(String typed, String name) {
        assertThat(Rainfall.parse(typed).name()).isEqualTo(name);
    }

    @Test
    void aFallHeightGivesTheSpeed() {
        assertThat(Rainfall.parse("artificial:40,5,3.5m").drops().get(0).speedMS())
                .isCloseTo(7, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "drizzle", "natural", "natural:0", "natural:-4", "artificial:40,5", "artificial:40,50,7"})
    void refusesOtherRains(String typed) {
        assertThatThrownBy(() -> Rainfall.parse(typed)).isInstanceOf(InputException.class);
    }

    private static double impulseRatio(DropModel model, Impact impact) {
        return Math.sqrt(model.pulse(impact).energyAt(0)) / impact.momentumNs();
    }
}
