package org.raincheck.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.base.Numbers;
import org.raincheck.hearing.SpeechTransmission;
import org.raincheck.weather.Climate;

/** The speech transmission index and the hours of rain, against published examples. */
final class LessonSection implements Section {
    private static final double PRINTED_INDEX = 0.76;
    private static final int MODULATION_FREQUENCIES = 14;
    private static final double HOURS_PER_PERCENT = 87.66;
    private static final Climate LONDON = new Climate(
            "London",
            List.of(56.1, 39.2, 47.0, 47.4, 51.4, 52.5, 49.1, 55.9, 59.6, 62.3, 64.6, 62.1),
            List.of(4.8, 4.7, 6.6, 8.8, 12.0, 14.9, 17.2, 17.0, 14.6, 11.4, 7.7, 5.4));

    /** A rate in mm/h, and the per cent of the year for which it is exceeded. */
    private static final double[][] LONDON_RATES = {{0, 5.3615}, {4.6903, 0.3}, {8.9925, 0.1}, {26.4805, 0.01}};

    @Override
    public void write(Page page) {
        page.heading("Speech and hours of rain");
        speech(page);
        hours(page);
    }

    private static void speech(Page page) {
        AnnexTable table = AnnexTable.of("annex-m.csv");
        double[][] modulation = table.rows().stream()
                .map(row -> IntStream.rangeClosed(1, MODULATION_FREQUENCIES)
                        .mapToDouble(step -> row.number("m" + step))
                        .toArray())
                .toArray(double[][]::new);
        double index = SpeechTransmission.measured(
                        modulation, column(table, "measured speech"), column(table, "measured noise"))
                .index(column(table, "operational speech"), column(table, "operational noise"));
        page.paragraph("""
                IEC 60268-16:2011, Annex M, carries a measured speech transmission index over to other levels of speech
                and noise, and prints 0.76. We have its table at second hand, from the phonometry library. It checks
                noise, masking and weighting. We found no printed example of the step from a room's reverberation time.
                """);
        page.claim(
                "IEC 60268-16, Annex M: speech transmission index of 0.76 within 0.01",
                Numbers.fixed(index, 3),
                Math.abs(index - PRINTED_INDEX) <= 0.01);
    }

    private static void hours(Page page) {
        page.paragraph("""
                The itur library's validation data for ITU-R P.837-7 gives London's rates of rain. Ours come from that
                site's twelve monthly rainfalls and temperatures.
                """);
        List<List<String>> rows = new ArrayList<>();
        double worstPercent = 0;
        for (double[] rate : LONDON_RATES) {
            double published = rate[1] * HOURS_PER_PERCENT;
            double ours = LONDON.hoursAbove(rate[0]);
            worstPercent = Math.max(worstPercent, 100 * Math.abs(ours / published - 1));
            rows.add(List.of(Numbers.brief(rate[0], 2), Numbers.fixed(published, 2), Numbers.fixed(ours, 2)));
        }
        page.table(List.of("Above, mm/h", "Published, hours a year", "Raincheck"), rows);
        page.claim(
                "ITU-R P.837-7: London's hours of rain within 0.5%",
                Numbers.fixed(worstPercent, 2) + "%", worstPercent <= 0.5);
    }

    private static double[] column(AnnexTable table, String name) {
        return table.rows().stream().mapToDouble(row -> row.number(name)).toArray();
    }
}
