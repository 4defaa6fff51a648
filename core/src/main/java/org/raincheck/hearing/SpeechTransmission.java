package org.raincheck.hearing;

import java.util.Arrays;
import org.raincheck.spectrum.Decibels;

/**
 * The speech transmission index (STI) of IEC 60268-16, for a male voice. Every array has a value for each of the seven
 * octaves from 125 Hz to 8 kHz.
 */
public final class SpeechTransmission {
    public static final int OCTAVES = 7;

    private static final double[] MODULATION_HZ = {0.63, 0.8, 1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5};

    // Tables A.1 and A.3.
    private static final double[] WEIGHT = {0.085, 0.127, 0.230, 0.233, 0.309, 0.224, 0.173};
    private static final double[] REDUNDANCY = {0.085, 0.078, 0.065, 0.011, 0.047, 0.095};
    private static final double[] THRESHOLD_DB = {46, 27, 12, 6.5, 7.5, 8, 12};

    /** Edition 5, A.6.1, less its A-weighted level. */
    private static final double[] VOICE_DB = {-2.5, 0.5, 0, -6, -12, -18, -24};

    private static final double TALKER_DIRECTIVITY = 2;
    private static final double SPAN_DB = 30;
    private static final double HIGHEST_RATIO = Decibels.toRatio(SPAN_DB / 2);

    /** What the room leaves of the modulation, by octave and modulation frequency. */
    private final double[][] modulation;

    /** From the level at 1 m to that at the listener. */
    private final double[] gainDb;

    private SpeechTransmission(double[][] modulation, double[] gainDb) {
        this.modulation = modulation;
        this.gainDb = gainDb;
    }

    /** From a talker to a listener in a diffuse field: the direct sound, and Schroeder's modulation of the decay. */
    public static SpeechTransmission inRoom(double volumeM3, double[] reverberationTimesS, double distanceM) {
        double[][] modulation = new double[OCTAVES][MODULATION_HZ.length];
        double[] gainDb = new double[OCTAVES];
        double direct = 1 / (distanceM * distanceM);
        for (int octave = 0; octave < OCTAVES; octave++) {
            double absorptionM2 = 0.161 * volumeM3 / reverberationTimesS[octave];
            double reverberant = 16 * Math.PI / (TALKER_DIRECTIVITY * absorptionM2);
            double total = direct + reverberant;
            gainDb[octave] = Decibels.ofRatio(total);
            for (int index = 0; index < MODULATION_HZ.length; index++) {
                double x = 2 * Math.PI * MODULATION_HZ[index] * reverberationTimesS[octave] / 13.8;
                // |D + R/(1 + ix)| / (D + R)
                modulation[octave][index] = Math.sqrt((total * total + direct * direct * x * x) / (1 + x * x)) / total;
            }
        }
        return new SpeechTransmission(modulation, gainDb);
    }

    /** From measured values at the 14 modulation frequencies, freed of the noise and masking of the measurement (Annex M). */
    public static SpeechTransmission measured(double[][] modulation, double[] speechDb, double[] noiseDb) {
        double[] shares = speechShares(speechDb, noiseDb);
        double[][] freed = new double[OCTAVES][];
        for (int octave = 0; octave < OCTAVES; octave++) {
            double share = shares[octave];
            freed[octave] =
                    Arrays.stream(modulation[octave]).map(m -> m / share).toArray();
        }
        return new SpeechTransmission(freed, new double[OCTAVES]);
    }

    /** For a voice of this level at 1 m. */
    public double indexOfVoice(double voiceDbA, double[] noiseDb) {
        double[] speechDb = new double[OCTAVES];
        Arrays.setAll(speechDb, octave -> voiceDbA + VOICE_DB[octave] + gainDb[octave]);
        return index(speechDb, noiseDb);
    }

    /** For these levels at the listener: 0 where nothing of the speech is left, and 1 where all is. */
    public double index(double[] speechDb, double[] noiseDb) {
        double[] shares = speechShares(speechDb, noiseDb);
        double sum = 0;
        double below = 0;
        for (int octave = 0; octave < OCTAVES; octave++) {
            double transfer = transferIndex(modulation[octave], shares[octave]);
            sum += WEIGHT[octave] * transfer - (octave == 0 ? 0 : REDUNDANCY[octave - 1] * Math.sqrt(below * transfer));
            below = transfer;
        }
        return Math.min(1, sum);
    }

    /** The mean of the effective signal-to-noise ratios, each held within ±15 dB, on a scale of 0 to 1. */
    private static double transferIndex(double[] modulation, double speechShare) {
        // One logarithm of the product gives the sum of the levels.
        double product = 1;
        for (double ofRoom : modulation) {
            double m = ofRoom * speechShare;
            product *= m >= 1 ? HIGHEST_RATIO : Math.max(1 / HIGHEST_RATIO, Math.min(HIGHEST_RATIO, m / (1 - m)));
        }
        return Math.max(0, Decibels.ofRatio(product) / modulation.length / SPAN_DB + 0.5);
    }

    /** The speech's part in all that is heard: itself, noise, masking by the octave below, and the threshold. */
    private static double[] speechShares(double[] speechDb, double[] noiseDb) {
        double[] shares = new double[OCTAVES];
        double masking = 0;
        for (int octave = 0; octave < OCTAVES; octave++) {
            double speech = Decibels.toRatio(speechDb[octave]);
            double heard = speech + Decibels.toRatio(noiseDb[octave]);
            shares[octave] = speech / (heard + masking + Decibels.toRatio(THRESHOLD_DB[octave]));
            masking = heard * Decibels.toRatio(maskingDb(Decibels.ofRatio(heard)));
        }
        return shares;
    }

    /** Table A.2. */
    static double maskingDb(double levelDb) {
        if (levelDb < 63) {
            return 0.5 * levelDb - 65;
        }
        return levelDb < 67 ? 1.8 * levelDb - 146.9 : Math.min(-10, 0.5 * levelDb - 59.8);
    }
}
