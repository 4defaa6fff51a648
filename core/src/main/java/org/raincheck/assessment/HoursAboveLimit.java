package org.raincheck.assessment;

import java.math.BigDecimal;
import java.math.MathContext;
import org.raincheck.base.Numbers;

/**
 * For how many hours of an average year natural rain takes a room above its limit.
 *
 * @param fewest for the quietest reading, less the method's uncertainty
 * @param most for the loudest reading, with the method's uncertainty
 * @param fromRateMmH the rain that brings the likeliest reading to the limit
 * @param complete false if the room's level leaves something out, so that there may be more
 */
public record HoursAboveLimit(double likeliest, double fewest, double most, double fromRateMmH, boolean complete) {
    private static final double LEAST_SHOWN = 0.1;
    private static final MathContext TWO_FIGURES = new MathContext(2);

    /** In plain sentences. */
    public String text() {
        String range =
                most < LEAST_SHOWN ? shown(most) : (fewest < LEAST_SHOWN ? "up" : shown(fewest)) + " to " + shown(most);
        String rate = likeliest < LEAST_SHOWN
                ? ""
                : ", whenever more than " + shown(Math.max(LEAST_SHOWN, fromRateMmH)) + " mm/h falls";
        return "Natural rain at this site takes the room above its limit for " + range + " hours a year."
                + (most < LEAST_SHOWN ? "" : " The likeliest is " + shown(likeliest) + rate + ".")
                + (complete ? "" : " The level leaves something out, so it may be longer.");
    }

    private static String shown(double value) {
        return value < LEAST_SHOWN
                ? "under " + LEAST_SHOWN
                : Numbers.brief(BigDecimal.valueOf(value).round(TWO_FIGURES).doubleValue(), 1);
    }
}
