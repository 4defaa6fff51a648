package org.raincheck.hearing;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Drops;
import org.raincheck.weather.Rainfall;

/**
 * The texture of rain on a room's roof, before it has a spectrum. Each drop falls at a random time and place, and is heard
 * directly and through the room's decay. The report's patter.js does the same in a browser.
 *
 * @param areaM2 wetted, and taken as a disc above the listener
 */
public record Patter(List<Drops> drops, double areaM2, double volumeM3, double reverberationTimeS) {
    public static final int SAMPLES_PER_S = 44_100;

    /** About six seconds. The end runs on into the start, so a sound can be looped. */
    public static final int SAMPLES = 1 << 18;

    /** From the ear to the roof. */
    public static final double HEIGHT_M = 2;

    /** Beyond this, drops merge into a steady noise, and fewer but stronger ones sound the same. */
    public static final int MOST_DROPS = 400_000;

    private static final long SEED = 10140;

    /** For a room with a rain level. */
    public static Patter of(Rainfall rain, RoomResult room) {
        return new Patter(
                rain.drops(),
                room.rain().surfaces().stream().mapToDouble(RainSurface::areaM2).sum(),
                Objects.requireNonNull(room.room().volumeM3()),
                room.acoustics().reverberationTimeS().value());
    }

    /** The same drops with each spectrum, as sound pressure in units of 20 µPa. */
    public List<double[]> shapedTo(List<Spectrum> spectra) {
        double[][] bins = bins();
        return spectra.stream().map(spectrum -> shaped(bins, spectrum)).toList();
    }

    /** Real and imaginary parts. */
    private double[][] bins() {
        SplittableRandom random = new SplittableRandom(SEED);
        double[][] direct = new double[2][SAMPLES];
        double[][] struck = new double[2][SAMPLES];
        for (Drops size : drops) {
            double expected = size.perM2S() * areaM2 * SAMPLES / SAMPLES_PER_S;
            double drawn = Math.min(expected, (double) MOST_DROPS / drops.size());
            double momentum = Math.pow(size.diameterMm(), 3) * size.speedMS() * Math.sqrt(expected / drawn);
            // A Poisson process: the waits between drops are exponential.
            for (double at = random.nextExponential(); at < drawn; at += random.nextExponential()) {
                int sample = (int) (at / drawn * SAMPLES);
                double strike = random.nextBoolean() ? momentum : -momentum;
                double squareM2 = HEIGHT_M * HEIGHT_M + random.nextDouble() * areaM2 / Math.PI;
                struck[0][sample] += strike;
                direct[0][sample] += strike / Math.sqrt(2 * Math.PI * squareM2);
            }
        }
        // So that even a rain without a drop in these seconds has energy in every band.
        struck[0][0] += 1e-6;
        double[][] decay = decay(random);
        List.of(direct, struck, decay).forEach(signal -> transform(signal, TransformType.FORWARD));
        for (int bin = 0; bin < SAMPLES; bin++) {
            direct[0][bin] += struck[0][bin] * decay[0][bin] - struck[1][bin] * decay[1][bin];
            direct[1][bin] += struck[0][bin] * decay[1][bin] + struck[1][bin] * decay[0][bin];
        }
        return direct;
    }

    /** Noise that falls by 60 dB in the reverberation time, with the energy 4/A of a diffuse field. */
    private double[][] decay(SplittableRandom random) {
        double perSample = Math.log(1e6) / (reverberationTimeS * SAMPLES_PER_S);
        double start = Math.sqrt(4 * reverberationTimeS / (0.161 * volumeM3) * perSample);
        double[][] decay = new double[2][SAMPLES];
        for (int sample = 0; sample < SAMPLES; sample++) {
            decay[0][sample] = (random.nextBoolean() ? start : -start) * Math.exp(-perSample * sample / 2);
        }
        return decay;
    }

    /** Scales each third octave to its level, and leaves nothing outside them. */
    private static double[] shaped(double[][] bins, Spectrum spectrum) {
        double[][] signal = new double[2][SAMPLES];
        for (int band = 0; band < Treble.BANDS; band++) {
            int from = binAt(Bands.lowerHz(band));
            int to = binAt(Bands.lowerHz(band + 1));
            double energy = 0;
            for (int bin = from; bin < to; bin++) {
                energy += bins[0][bin] * bins[0][bin] + bins[1][bin] * bins[1][bin];
            }
            // Only the positive frequencies are filled, so the real part holds half of the energy.
            double gain = SAMPLES * Math.sqrt(2 * Treble.ratio(spectrum, band) / energy);
            for (int bin = from; bin < to; bin++) {
                signal[0][bin] = gain * bins[0][bin];
                signal[1][bin] = gain * bins[1][bin];
            }
        }
        transform(signal, TransformType.INVERSE);
        return signal[0];
    }

    private static int binAt(double hz) {
        return (int) Math.ceil(hz * SAMPLES / SAMPLES_PER_S);
    }

    private static void transform(double[][] signal, TransformType direction) {
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, direction);
    }
}
