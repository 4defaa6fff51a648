package org.raincheck.criteria;

import java.util.List;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.DataRow;

/** NC and NR curves, met when no octave from 63 Hz to 4 kHz rises above them (the tangency method). */
final class NoiseCurves {
    private static final List<String> OCTAVES_HZ = List.of("63", "125", "250", "500", "1000", "2000", "4000");

    private NoiseCurves() {}

    /** Ratings between two tabulated curves are interpolated. */
    static Limit nc(double rating) {
        List<DataRow> curves = DataRow.ofResource(NoiseCurves.class, "nc-curves.csv");
        for (int i = 1; i < curves.size(); i++) {
            DataRow lower = curves.get(i - 1);
            DataRow upper = curves.get(i);
            double share = (rating - lower.number("nc")) / (upper.number("nc") - lower.number("nc"));
            if (share >= 0 && share <= 1) {
                return limit(
                        "NC",
                        rating,
                        OCTAVES_HZ.stream()
                                .map(hz -> lower.number(hz) + share * (upper.number(hz) - lower.number(hz)))
                                .toList());
            }
        }
        throw new InputException("NC curves run from 15 to 70, so there is no NC " + Numbers.brief(rating, 1) + ".");
    }

    static Limit nr(double rating) {
        if (rating < 0 || rating > 130) {
            throw new InputException(
                    "NR curves run from 0 to 130, so there is no NR " + Numbers.brief(rating, 1) + ".");
        }
        return limit(
                "NR",
                rating,
                DataRow.ofResource(NoiseCurves.class, "nr-curves.csv").stream()
                        .map(row -> row.number("a") + row.number("b") * rating)
                        .toList());
    }

    private static Limit limit(String family, double rating, List<Double> curveDb) {
        String source =
                family + " " + Numbers.brief(rating, 1) + ", as the dB(A) at which this spectrum touches the curve";
        return new Limit(source, false, spectrum -> spectrum.rainDbA() + marginDb(spectrum, curveDb));
    }

    private static double marginDb(Spectrum spectrum, List<Double> curveDb) {
        double leastDb = Double.POSITIVE_INFINITY;
        for (int octave = 0; octave < curveDb.size(); octave++) {
            double ratio = spectrum.ratio(3 * octave) + spectrum.ratio(3 * octave + 1) + spectrum.ratio(3 * octave + 2);
            leastDb = Math.min(leastDb, curveDb.get(octave) - Decibels.ofRatio(ratio));
        }
        return leastDb;
    }
}
