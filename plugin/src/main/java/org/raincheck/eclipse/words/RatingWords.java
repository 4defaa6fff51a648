package org.raincheck.eclipse.words;

import org.raincheck.assessment.Rating;
import org.raincheck.base.Numbers;

/** A rating's figures, as every view gives them. */
public final class RatingWords {
    private RatingWords() {}

    /** In dB(A): the whole range where that holds the limit, and else the likeliest reading. Empty without a level. */
    public static String level(Rating rating) {
        Double levelDbA = rating.levelDbA();
        return levelDbA == null
                ? ""
                : rating.limitLiesInRange() && rating.hasRange() ? rating.rangeText() : Numbers.fixed(levelDbA, 1);
    }
}
