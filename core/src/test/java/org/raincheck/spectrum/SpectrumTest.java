package org.raincheck.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
    /** IEC 61672-1:2013, Table 3, which is rounded to 0.1 dB. */
    @ParameterizedTest
    @CsvSource({"50, -30.2", "63, -26.2", "125, -16.1", "250, -8.6", "500, -3.2", "1000, 0", "2000, 1.2", "5000, 0.5"})
    void aWeightingMatchesTheStandard(int nominalHz, double publishedDb) {
        assertThat(Bands.aWeightingDb(Bands.indexOf(nominalHz))).isCloseTo(publishedDb, within(0.05));
    }

    @Test
    void twoEqualSoundsAddThreeDecibels() {
        Spectrum flat = Spectrum.ofDb(band -> 40);
        assertThat(flat.plus(flat).db(3)).isCloseTo(43.01, within(0.01));
        assertThat(flat.plus(Spectrum.SILENCE)).isEqualTo(flat);
    }

    @Test
    void rainLevelsLeaveOutTheBandsBelow100Hz() {
        Spectrum hum = Spectrum.ofDb(band -> Bands.nominalHz(band) == 63 ? 80 : Double.NEGATIVE_INFINITY);
        assertThat(hum.totalDbA()).isCloseTo(80 - 26.2, within(0.05));
        assertThat(hum.rainDbA()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void anUndefinedLevelIsRefused() {
        assertThatThrownBy(() -> Spectrum.ofDb(band -> Double.NaN)).isInstanceOf(ArithmeticException.class);
    }
}
