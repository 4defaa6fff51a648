package org.raincheck.criteria;

import java.util.Optional;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;

/** Limits as users write them: {@code 55}, {@code 55 dB(A)}, {@code NC 45}, {@code nr-35} or {@code none}. */
public final class Limits {
    private static final double HIGHEST_DBA = 120;

    private Limits() {}

    /** Empty for {@code none}. */
    public static Optional<Limit> parse(String text) {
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
    static Optional<Limit> read(String text) {
        boolean nc = text.regionMatches(true, 0, "nc", 0, 2);
        if (nc || text.regionMatches(true, 0, "nr", 0, 2)) {
            return number(text.substring(2).replaceFirst("^[-: _]+", "")).map(nc ? NoiseCurves::nc : NoiseCurves::nr);
        }
        return number(text.replaceFirst("(?i)[- ]*db ?(\\(a\\)|a)?$", "")).map(Limits::own);
    }

    private static Limit own(double dbA) {
        if (dbA < 0 || dbA > HIGHEST_DBA) {
            throw new InputException("A limit lies between 0 and 120 dB(A), not at " + Numbers.brief(dbA, 1) + ".");
        }
        return Limit.ofDbA(dbA, "Your own limit of " + Numbers.brief(dbA, 1) + " dB(A)", false);
    }

    private static Optional<Double> number(String text) {
        return Numbers.parse(text).stream().boxed().findFirst();
    }
}
