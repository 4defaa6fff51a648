package org.raincheck.criteria;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.raincheck.base.Numbers;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;

/** What a noise may not exceed: an A-weighted level, or an NC or NR curve. */
public sealed interface Threshold {
    /** The A-weighted level at which a noise of this shape just meets it. */
    double dbAFor(SoundLevel level);

    /** The A-weighted level that meets it whatever the shape. */
    double strictestDbA();

    /** Such as {@code 55 dB(A)} or {@code NC 45}. */
    String text();

    /** A curve keeps its name, and moves as a whole. */
    default Threshold plusDb(double db) {
        return this instanceof Curve curve
                ? new Curve(
                        curve.family,
                        curve.rating,
                        curve.octavesDb.stream().map(octave -> octave + db).toList())
                : new Weighted(strictestDbA() + db);
    }

    /** One A-weighted level. */
    record Weighted(double dbA) implements Threshold {
        @Override
        public double dbAFor(SoundLevel level) {
            return dbA;
        }

        @Override
        public double strictestDbA() {
            return dbA;
        }

        @Override
        public String text() {
            return Numbers.brief(dbA, 1) + " dB(A)";
        }
    }

    /** Met when no octave from 63 Hz to 4 kHz rises above it (the tangency method). */
    record Curve(String family, double rating, List<Double> octavesDb) implements Threshold {
        @Override
        public double dbAFor(SoundLevel level) {
            double marginDb = Double.POSITIVE_INFINITY;
            for (int octave = 0; octave < octavesDb.size(); octave++) {
                double ratio = 0;
                for (int band = 3 * octave; band < 3 * octave + 3; band++) {
                    ratio += level.spectrum().ratio(band);
                }
                marginDb = Math.min(marginDb, octavesDb.get(octave) - Decibels.ofRatio(ratio));
            }
            return Double.isFinite(marginDb) ? level.dbA() + marginDb : strictestDbA();
        }

        @Override
        public double strictestDbA() {
            return IntStream.range(0, Bands.COUNT)
                    .mapToDouble(band -> octavesDb.get(band / 3) + Bands.aWeightingDb(band))
                    .min()
                    .orElseThrow();
        }

        @Override
        public String text() {
            return family + " " + Numbers.brief(rating, 1);
        }

        String id() {
            return family.toLowerCase(Locale.ROOT) + "-" + Numbers.brief(rating, 1);
        }
    }
}
