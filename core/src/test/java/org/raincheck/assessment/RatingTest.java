package org.raincheck.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.construction.Basis;
import org.raincheck.criteria.Threshold;
import org.raincheck.criteria.Thresholds;
import org.raincheck.noise.NoiseKind;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

class RatingTest {
    private static final RoomLimit SIXTY = new RoomLimit(new Threshold.Weighted(60), "60 dB(A)", false);

    @ParameterizedTest
    @CsvSource({
        "60.06, 0, '', FAIL",
        "60.04, 0, '', PASS",
        "60, 0.1, '', MARGINAL",
        "57, 3, '', PASS",
        "57.04, 3.04, '', PASS",
        "57.1, 3, '', MARGINAL",
        "61, 3, no roof, FAIL",
        "20, 3, no roof, NOT_ASSESSED",
        "59, 3, no roof, NOT_ASSESSED"
    })
    void theVerdictFollowsTheFiguresAsShown(double levelDbA, double uncertaintyDb, String missing, Verdict verdict) {
        assertThat(Rating.of(exactly(levelDbA, uncertaintyDb), SIXTY, missing).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "61, 70, 80, false, FAIL", "60, 70, 80, false, NOT_ASSESSED", "30, 40, 60.1, false, NOT_ASSESSED",
                "30, 40, 60, false, MARGINAL",
        "30, 40, 57, false, PASS", "30, 61, 80, true, FAIL", "30, 40, 80, true, MARGINAL", "30, 40, 57, true, PASS"
    })
    void theVerdictFollowsTheRangeUnlessGuessesAreAccepted(
            double quietest, double likeliest, double loudest, boolean accepted, Verdict verdict) {
        Prediction range = new Prediction(
                tone(1000, quietest),
                tone(1000, likeliest),
                tone(1000, loudest),
                tone(1000, loudest + 3),
                Basis.ASSUMED);
        Rating rating = Rating.of(range, SIXTY, "", accepted);
        assertThat(rating.verdict()).isEqualTo(verdict);
        assertThat(rating.uncertaintyDb()).isCloseTo(loudest + 3 - likeliest, within(0.01));
    }

    /** Two equal sounds that may each double: 2 + 2 = 4 times one of them if they err alike, and 2 + √2 if not. */
    @Test
    void independentErrorsCombineAsTheRootOfTheirSquares() {
        Prediction one = exactly(50, Decibels.ofRatio(2));
        assertThat(one.plus(one).highest().dbA()).isCloseTo(50 + Decibels.ofRatio(4), within(0.001));
        assertThat(one.plusIndependent(one).highest().dbA())
                .isCloseTo(50 + Decibels.ofRatio(2 + Math.sqrt(2)), within(0.001));
    }

    @Test
    void aRoomWithoutALimitKeepsItsLevel() {
        Rating rating = Rating.of(exactly(90, 3), null, "no roof");
        assertThat(rating.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(rating.levelDbA()).isEqualTo(90);
    }

    /** NR 35 is 35 dB at 1 kHz and 29.8 dB at 4 kHz. */
    @Test
    void againstACurveAWorseShapeCountsAsUncertainty() {
        RoomLimit curve = new RoomLimit(Thresholds.parse("NR 35").orElseThrow(), "NR 35", false);
        Rating rating = Rating.of(new Prediction(tone(1000, 30), tone(4000, 30), Basis.MODELLED), curve, "");
        assertThat(rating.marginDb()).isEqualTo(5);
        assertThat(rating.verdict()).isEqualTo(Verdict.MARGINAL);
    }

    @ParameterizedTest
    @CsvSource({
        "62, 70, '', FAIL, EQUIPMENT, true",
        "70, 62, '', FAIL, RAIN, true",
        "62, 62, '', FAIL, RAIN, true",
        "59, 10, no data, NOT_ASSESSED, EQUIPMENT, true",
        "40, 10, no data, NOT_ASSESSED, EQUIPMENT, false",
        "61, 59, no data, FAIL, RAIN, true",
        "40, 50, '', PASS, EQUIPMENT, false"
    })
    void theWorstVerdictDecidesAndThenTheLeastMargin(
            double rainDbA, double equipmentDbA, String missing, Verdict verdict, NoiseKind deciding, boolean advice) {
        RoomResult room = new RoomResult(
                null,
                List.of(
                        new RainResult(Rating.of(exactly(rainDbA, 3), SIXTY, ""), null, List.of()),
                        new EquipmentResult(Rating.of(exactly(equipmentDbA, 3), SIXTY, missing), null, List.of())),
                List.of());
        assertThat(List.<Object>of(room.verdict(), room.deciding().kind(), room.needsAdvice()))
                .containsExactly(verdict, deciding, advice);
    }

    private static Prediction exactly(double levelDbA, double uncertaintyDb) {
        return new Prediction(tone(1000, levelDbA), tone(1000, levelDbA + uncertaintyDb), Basis.MODELLED);
    }

    private static SoundLevel tone(int hz, double db) {
        Spectrum spectrum = Spectrum.ofRatios(band -> Bands.nominalHz(band) == hz ? Decibels.toRatio(db) : 0);
        return new SoundLevel(spectrum, spectrum.totalDbA());
    }
}
