package org.raincheck.weather;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.raincheck.base.Numbers;

/**
 * A site's monthly means from January on, and how long it rains how hard there (ITU-R P.837-7, Annex 1).
 *
 * @param source where the figures are from, in words
 */
public record Climate(String source, List<Double> rainfallMm, List<Double> temperatureC) {
    public static final int MONTHS = 12;

    private static final double[] DAYS = {31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    private static final double MOST_TIME_RAINING = 0.7;

    static double hoursOfMonth(int month) {
        return 24 * DAYS[month];
    }

    /** In an average year, by the mean over each minute. A rate of 0 gives all the hours of rain. */
    public double hoursAbove(double rateMmH) {
        double hours = 0;
        for (int month = 0; month < MONTHS; month++) {
            double meanMmH = Math.max(
                    0.5874 * Math.exp(0.0883 * Math.max(0, temperatureC.get(month))), // Eq. 1
                    rainfallMm.get(month) / (MOST_TIME_RAINING * hoursOfMonth(month))); // Eq. 2
            double deviate = (Math.log(rateMmH / meanMmH) + 0.7938) / 1.26;
            hours += rainfallMm.get(month) / meanMmH * Erf.erfc(deviate / Math.sqrt(2)) / 2;
        }
        return hours;
    }

    /** For a report. */
    public String statement() {
        double yearMm = rainfallMm.stream().mapToDouble(Double::doubleValue).sum();
        double meanC = temperatureC.stream().mapToDouble(Double::doubleValue).sum() / MONTHS;
        return "The site has " + Numbers.brief(yearMm, 0) + " mm of rain a year, at a mean of "
                + Numbers.brief(meanC, 1)
                + " °C (" + source + "). By ITU-R P.837-7 it rains for " + Numbers.brief(hoursAbove(0), 0)
                + " hours. Hours above a limit are for natural rain, by day and night; snow counts as rain.";
    }
}
