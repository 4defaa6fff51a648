package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.rain.RainConversion;
import org.raincheck.rain.RainOptions;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Rainfall;

/** Yu and Hopkins' conversions between rains and slopes. */
final class ConversionSection implements Section {
    private static final List<List<String>> PAIRS = List.of(
            List.of("moderate", "intense"),
            List.of("intense", "heavy"),
            List.of("moderate", "natural:4"),
            List.of("intense", "natural:15"),
            List.of("heavy", "natural:4"),
            List.of("heavy", "natural:15"),
            List.of("heavy", "natural:40"),
            List.of("natural:4", "natural:15"),
            List.of("natural:15", "natural:40"));

    private static final int SLOPE_STEP_DEG = 15;

    /** Table 7, with a row for each pair of rains and a column for each slope. */
    private static final double[][] PUBLISHED_DB = {
        {20.9, 20.6, 21.3, 20.7, 20.6},
        {20.2, 20.3, 19.3, 19.2, 18.4},
        {21.8, 21.9, 22.2, 22.1, 22.2},
        {10.6, 10.9, 10.2, 10.5, 10.6},
        {-19.3, -22.1, -18.5, -17.9, -16.8},
        {-9.6, -12.5, -9.2, -8.7, -7.8},
        {-3.1, -2.9, -2.9, -2.6, -1.8},
        {9.7, 9.6, 9.3, 9.2, 9.0},
        {6.5, 6.5, 6.3, 6.1, 6.0}
    };

    @Override
    public void write(Page page) {
        page.heading("Conversions between rains and slopes");
        page.standing(Page.Standing.SHAPED);
        page.paragraph("""
                `raincheck convert` against Yu and Hopkins' Table 7, whose values are in brackets. Each is the mean over
                the bands, in dB. The two marked cells are misprints: the table's other columns give about -19.0 and
                -9.4 for them.
                """);
        List<List<String>> rows = new ArrayList<>();
        double worst = 0;
        for (int pair = 0; pair < PAIRS.size(); pair++) {
            List<String> cells = new ArrayList<>(List.of(String.join(" to ", PAIRS.get(pair))));
            for (int column = 0; column < PUBLISHED_DB[pair].length; column++) {
                int slope = column * SLOPE_STEP_DEG;
                double ours = convert(
                                PAIRS.get(pair).get(0), slope, PAIRS.get(pair).get(1), slope)
                        .meanDb();
                boolean misprint = column == 1 && (pair == 4 || pair == 5);
                cells.add(db(ours) + " (" + db(PUBLISHED_DB[pair][column]) + (misprint ? "†)" : ")"));
                worst = misprint ? worst : Math.max(worst, Math.abs(ours - PUBLISHED_DB[pair][column]));
            }
            rows.add(cells);
        }
        page.table(List.of("Rains", "0°", "15°", "30°", "45°", "60°"), rows);
        page.claimWithin("Yu and Hopkins' Table 7: every cell but the two misprints", worst, 1.5);
        slopes(page);
    }

    private static void slopes(Page page) {
        page.paragraph("""
                For natural rain, the paper finds about 9 dB between 0° and 60°, about 7 dB between 30° and 60° below
                200 Hz, and under 1 dB between 0° and 15° up to 1 kHz. We meet the first at low frequencies. Above
                1 kHz our fall from 0° to 60° is larger than 9 dB, because a slower impact is also a longer one. No
                measurement backs that part, so `roof` and `check` add it to the uncertainty.
                """);
        Plot plot = new Plot("Effect of slope in natural rain of 40 mm/h", "Change from a level roof, dB");
        for (int slope = SLOPE_STEP_DEG; slope <= 60; slope += SLOPE_STEP_DEG) {
            plot.line(slope + "°", convert("natural:40", 0, "natural:40", slope).factors()::db);
        }
        page.plot("slopes", plot);
        page.claimWithin("Slope from 0° to 60°: 9 dB below 200 Hz,", slopeError(0, 60, 160, 9), 1);
        page.claimWithin("Slope from 30° to 60°: 7 dB below 200 Hz,", slopeError(30, 60, 160, 7), 1);
        page.claimWithin("Slope from 0° to 15°: no change up to 1 kHz,", slopeError(0, 15, 1000, 0), 1);
    }

    private static double slopeError(int fromDeg, int toDeg, int upToHz, double publishedFallDb) {
        double worst = 0;
        for (String rain : List.of("natural:4", "natural:15", "natural:40")) {
            Spectrum change = convert(rain, fromDeg, rain, toDeg).factors();
            worst = Math.max(worst, Roofs.largest(50, upToHz, band -> change.db(band) + publishedFallDb));
        }
        return worst;
    }

    private static RainConversion convert(String from, int fromDeg, String to, int toDeg) {
        return RainConversion.between(
                Rainfall.parse(from), fromDeg, Rainfall.parse(to), toDeg, RainOptions.DEFAULT.dropForConversion());
    }
}
