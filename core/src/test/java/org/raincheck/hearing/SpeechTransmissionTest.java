package org.raincheck.hearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked example of Annex M is a claim of the validation page, which has its own test. */
class SpeechTransmissionTest {
    private static final double[] NO_NOISE = each(Double.NEGATIVE_INFINITY);

    /** Far above the threshold, and hardly masking the next octave. */
    private static final double[] CLEAR_SPEECH = {85, 80, 75, 70, 65, 62, 62};

    /** IEC 60268-16, A.3.1.2. */
    @ParameterizedTest
    @CsvSource({"0.11182, 0.2", "0.5, 0.5", "0.88818, 0.8"})
    void equalModulationGivesThePrintedIndex(double m, double printed) {
        double[][] modulation = new double[7][14];
        Arrays.stream(modulation).forEach(octave -> Arrays.fill(octave, m));
        assertThat(asMeasured(modulation)).isCloseTo(printed, within(0.001));
    }

    /** A.2.2. */
    @ParameterizedTest
    @CsvSource({"0, 0.127", "1, 0.279", "2, 0.398", "3, 0.531", "4, 0.486", "5, 0.302"})
    void twoClearOctavesGiveThePrintedIndex(int lower, double printed) {
        double[][] modulation = new double[7][14];
        Arrays.fill(modulation[lower], 1);
        Arrays.fill(modulation[lower + 1], 1);
        assertThat(asMeasured(modulation)).isCloseTo(printed, within(0.001));
    }

    /** Table A.2. */
    @ParameterizedTest
    @CsvSource({"60, -35", "65, -29.9", "80, -19.8", "100, -10", "120, -10"})
    void maskingGrowsWithTheLevel(double levelDb, double printedDb) {
        assertThat(SpeechTransmission.maskingDb(levelDb)).isCloseTo(printedDb, within(0.01));
    }

    /** From a separate calculation: 180 m³, 0.6 s and 4 m, with the same noise in every octave. */
    @ParameterizedTest
    @CsvSource({"35, 0.663", "45, 0.563", "50, 0.477", "55, 0.373", "60, 0.259"})
    void aClassroomLosesItsSpeechInNoise(double noiseDbA, double expected) {
        double sevenOctavesAWeightedDb = 6.99;
        double index =
                SpeechTransmission.inRoom(180, each(0.6), 4).indexOfVoice(60, each(noiseDbA - sevenOctavesAWeightedDb));
        assertThat(index).isCloseTo(expected, within(0.002));
    }

    @Test
    void moreNoiseNeverHelps() {
        Random random = new Random(16);
        for (int trial = 0; trial < 300; trial++) {
            SpeechTransmission room = SpeechTransmission.inRoom(
                    random.nextDouble(10, 20_000), each(random.nextDouble(0.1, 8)), random.nextDouble(1, 30));
            double noiseDb = random.nextDouble(0, 90);
            assertThat(room.indexOfVoice(60, each(noiseDb + 3)))
                    .isBetween(0.0, room.indexOfVoice(60, each(noiseDb)) + 0.002)
                    .isLessThanOrEqualTo(room.indexOfVoice(60, NO_NOISE));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, bad", "0.29, bad", "0.30, poor", "0.45, fair", "0.59, fair", "0.60, good", "0.75, excellent"})
    void hasAWordForEachIndex(double index, String word) {
        assertThat(RoomSpeech.word(index)).isEqualTo(word);
    }

    private static double asMeasured(double[][] modulation) {
        return SpeechTransmission.measured(modulation, CLEAR_SPEECH, NO_NOISE).index(CLEAR_SPEECH, NO_NOISE);
    }

    private static double[] each(double value) {
        double[] values = new double[7];
        Arrays.fill(values, value);
        return values;
    }
}
