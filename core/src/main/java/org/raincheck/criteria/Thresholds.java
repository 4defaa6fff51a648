package org.raincheck.criteria;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.text.DataRow;

/** Limits as people write them: {@code 55}, {@code 55 dB(A)}, {@code NC 45}, {@code nr-35} or {@code none}. */
public final class Thresholds {
    private static final double HIGHEST_DBA = 120;
    private static final List<String> OCTAVES_HZ = List.of("63", "125", "250", "500", "1000", "2000", "4000");

    private Thresholds() {}

    /** Empty for {@code none}. */
    public static Optional<Threshold> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        return Optional.of(
                read(text)
                        .orElseThrow(
                                () -> new InputException(
                                        "\"" + text
                                                + "\" is no limit. Write a level in dB(A) such as 55, a curve such as NC 45 or NR 35, or none.")));
    }

    /** Empty for a text that does not look like a limit at all. */
    static Optional<Threshold> read(String text) {
        OptionalDouble plain = Numbers.parse(text);
        if (plain.isPresent()) {
            return Optional.of(weighted(plain.getAsDouble()));
        }
        boolean nc = text.regionMatches(true, 0, "nc", 0, 2);
        if (nc || text.regionMatches(true, 0, "nr", 0, 2)) {
            return number(text.substring(2).replaceFirst("^[-: _]+", "")).map(nc ? Thresholds::nc : Thresholds::nr);
        }
        return number(text.replaceFirst("(?i)[- ]*db ?(\\(a\\)|a)?$", "")).map(Thresholds::weighted);
    }

    private static Threshold weighted(double dbA) {
        if (dbA < 0 || dbA > HIGHEST_DBA) {
            throw new InputException("A limit lies between 0 and 120 dB(A), not at " + Numbers.brief(dbA, 1) + ".");
        }
        return new Threshold.Weighted(dbA);
    }

    /** Ratings between two tabulated curves are interpolated. */
    private static Threshold nc(double rating) {
        List<DataRow> curves = DataRow.ofResource(Thresholds.class, "nc-curves.csv");
        for (int i = 1; i < curves.size(); i++) {
            DataRow lower = curves.get(i - 1);
            DataRow upper = curves.get(i);
            double share = (rating - lower.number("nc")) / (upper.number("nc") - lower.number("nc"));
            if (share >= 0 && share <= 1) {
                return new Threshold.Curve(
                        "NC",
                        rating,
                        OCTAVES_HZ.stream()
                                .map(hz -> lower.number(hz) + share * (upper.number(hz) - lower.number(hz)))
                                .toList());
            }
        }
        throw new InputException("NC curves run from 15 to 70, so there is no NC " + Numbers.brief(rating, 1) + ".");
    }

    private static Threshold nr(double rating) {
        if (rating < 0 || rating > 130) {
            throw new InputException(
                    "NR curves run from 0 to 130, so there is no NR " + Numbers.brief(rating, 1) + ".");
        }
        return new Threshold.Curve(
                "NR",
                rating,
                DataRow.ofResource(Thresholds.class, "nr-curves.csv").stream()
                        .limit(OCTAVES_HZ.size())
                        .map(row -> row.number("a") + row.number("b") * rating)
                        .toList());
    }

    private static Optional<Double> number(String text) {
        return Numbers.parse(text).stream().boxed().findFirst();
    }
}
