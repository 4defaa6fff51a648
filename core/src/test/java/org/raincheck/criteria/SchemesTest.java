package org.raincheck.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.use.RoomUses;

class SchemesTest {
    @ParameterizedTest
    @CsvSource({
        "bb93-new, classroom, 60, false", "bb93-new, office, 65, false", "BB93 Refurbishment, office, 70, false",
        "bb93-new, sports-hall, 65, true", "bb93-new, special-needs, 55, true",
                "bb93-refurbishment, corridor, 80, true",
        "bqsh, classroom, 40, true", "52 dB(A), office, 52, false"
    })
    void limitsFollowTheScheme(String scheme, String use, double limitDbA, boolean unchecked) {
        Limit limit = Schemes.named(scheme).limit(use).orElseThrow();
        assertThat(limit.dbAFor().applyAsDouble(Spectrum.SILENCE)).isEqualTo(limitDbA);
        assertThat(limit.unchecked()).isEqualTo(unchecked);
    }

    @Test
    void everyOccupiedUseHasABb93LimitAndNoOtherHas() {
        RainCriteria criteria = Schemes.named("bb93-new");
        assertThat(RoomUses.ids())
                .allSatisfy(use -> assertThat(criteria.limit(use).isPresent()).isEqualTo(RoomUses.isOccupied(use)));
        assertThat(criteria.limit("bedroom").orElseThrow().source()).contains("assumed");
    }

    /** A lone tone meets a curve at the curve's own octave level, A-weighted: NC 45 is 54 dB at 250 Hz. */
    @ParameterizedTest
    @CsvSource({"nc-45, 250, 45.4", "NC 45, 1000, 46", "nc42.5, 1000, 43.5", "nr-35, 1000, 35", "NR 35, 500, 35.7"})
    void aToneTouchesTheCurveInItsOwnOctave(String curve, int hz, double limitDbA) {
        Spectrum tone = Spectrum.ofRatios(band -> Bands.nominalHz(band) == hz ? 1e7 : 0);
        Limit limit = Schemes.named(curve).limit("classroom").orElseThrow();
        assertThat(limit.dbAFor().applyAsDouble(tone)).isCloseTo(limitDbA, within(0.1));
    }

    @Test
    void unknownNamesAndCurvesAreRefused() {
        assertThatThrownBy(() -> Schemes.named("bb39-new")).hasMessageContaining("Did you mean bb93-new?");
        assertThatThrownBy(() -> Schemes.named("nc-90")).hasMessageContaining("15 to 70");
    }
}
