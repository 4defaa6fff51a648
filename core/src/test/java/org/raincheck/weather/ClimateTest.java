package org.raincheck.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;

class ClimateTest {
    private static final String LONDON_MM = "56.1 39.2 47.0 47.4 51.4 52.5 49.1 55.9 59.6 62.3 64.6 62.1";
    private static final String LONDON_C = "4.8 4.7 6.6 8.8 12.0 14.9 17.2 17.0 14.6 11.4 7.7 5.4";
    private static final double HOURS_PER_PERCENT = 87.66;

    @TempDir
    Path folder;

    /** The validation data of the itur library for that site. The monthly means are rounded, hence 0.5%. */
    @ParameterizedTest
    @CsvSource({"0, 5.3615", "4.6903, 0.3", "8.9925, 0.1", "26.4805, 0.01"})
    void londonHasThePublishedRates(double rateMmH, double percent) {
        Climate london = read(Map.of("rainfallMm", LONDON_MM, "temperatureC", LONDON_C));
        assertThat(london.hoursAbove(rateMmH)).isCloseTo(percent * HOURS_PER_PERCENT, withinPercentage(0.5));
    }

    /** Whatever the climate, the rates must add up to the rainfall. */
    @ParameterizedTest
    @CsvSource({"60, 10", "900, 2", "5, 30", "40, -20"})
    void theRatesAddUpToTheRainfall(double monthMm, double temperatureC) {
        Climate site = new Climate("", Collections.nCopies(12, monthMm), Collections.nCopies(12, temperatureC));
        double sumMm = 0;
        for (double rate = 1e-4; rate < 1e4; rate *= 1.01) {
            sumMm += site.hoursAbove(rate * 1.005) * rate * 0.01;
        }
        assertThat(sumMm).isCloseTo(12 * monthMm, withinPercentage(0.5));
        assertThat(site.hoursAbove(0)).isLessThanOrEqualTo(70 * HOURS_PER_PERCENT + 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", ",", ", ", "; ", "\t"})
    void monthsMayBePastedAsOneLine(String separator) {
        assertThat(read(Map.of(
                        "rainfallMm", LONDON_MM.replace(" ", separator), "temperatureC", LONDON_C.replace('.', ','))))
                .isEqualTo(read(Map.of("rainfallMm", LONDON_MM, "temperatureC", LONDON_C)));
    }

    @Test
    void refusesFiguresThatCannotBeAYear() {
        assertRefused(Map.of("rainfallMm", "650", "temperatureC", LONDON_C), "needs twelve values");
        assertRefused(Map.of("rainfallMm", LONDON_MM), "needs temperatureC");
        assertRefused(Map.of("rainfallMm", LONDON_C, "temperatureC", LONDON_MM), "from -70 to 45");
    }

    @Test
    void anEpwFileIsSummedByMonth() throws IOException {
        Climate site = read(Map.of("epw", saved(epw(hour -> hour % 24 == 0 ? "2.0,1" : "0,1"))));
        assertThat(site.rainfallMm().get(0)).isCloseTo(62, within(1e-9));
        assertThat(site.rainfallMm().get(3)).isCloseTo(60, within(1e-9));
        assertThat(site.temperatureC()).startsWith(1.5, 2.5).endsWith(12.5);
    }

    @Test
    void depthsOverSeveralHoursCountOnce() throws IOException {
        for (String between : List.of("999,99", "0.1,1")) {
            Climate site = read(Map.of("epw", saved(epw(hour -> hour % 6 == 5 ? "0.6,6" : between))));
            assertThat(site.rainfallMm().get(0)).isCloseTo(74.4, within(1e-6));
        }
    }

    @Test
    void anEpwFileFromASpreadsheetReadsTheSame() throws IOException {
        String text = epw(hour -> "0.1,1");
        Climate clean = read(Map.of("epw", saved(text)));
        String name = saved("");
        Files.writeString(
                Path.of(name),
                text.replace(',', ';').replace('.', ',').replace("\n", ";;\r\n"),
                StandardCharsets.UTF_16);
        assertThat(read(Map.of("epw", name))).isEqualTo(clean);
    }

    @Test
    void anEpwFileWithoutRainIsNoDesert() throws IOException {
        assertRefused(Map.of("epw", saved(epw(hour -> "999,99"))), "rainfall for only 0 hours of January");
        String dry = saved(epw(hour -> "0,0"));
        assertRefused(Map.of("epw", dry), "next to no rainfall");
        assertThat(read(Map.of("epw", dry, "rainfallMm", LONDON_MM)).rainfallMm())
                .startsWith(56.1);
    }

    @Test
    void aDamagedEpwFileIsRefusedWithTheCause() throws IOException {
        String text = epw(hour -> "0.1,1");
        assertRefused(Map.of("epw", saved(text.substring(0, text.indexOf("1999,12,3,")))), "48 hours of December");
        assertRefused(Map.of("epw", saved(epw(hour -> hour == 1 ? "wet,1" : "0.1,1"))), "line 5: field 34");
        assertRefused(Map.of("epw", saved(text.replace('.', ','))), "decimal commas");
        assertRefused(Map.of("epw", saved("month,rain\n1,50\n")), "not an EPW");
    }

    /** A year in which each month is as warm as its number and a half. */
    private static String epw(IntFunction<String> depthAndPeriod) {
        StringBuilder text = new StringBuilder(
                "LOCATION,Test,-,GBR,-,0,51.5,0,0,25\nCOMMENTS 1,an \"open quote\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n");
        for (int hour = 0; hour < 8760; hour++) {
            LocalDateTime at = LocalDateTime.of(1999, 1, 1, 0, 0).plusHours(hour);
            text.append("1999," + at.getMonthValue() + "," + at.getDayOfMonth() + "," + (at.getHour() + 1) + ",60,?9,"
                    + at.getMonthValue() + ".5," + "0,".repeat(26) + depthAndPeriod.apply(hour) + "\n");
        }
        return text.toString();
    }

    private String saved(String text) throws IOException {
        return Files.writeString(folder.resolve("site.epw"), text).toString();
    }

    private static void assertRefused(Map<String, String> climate, String cause) {
        assertThatThrownBy(() -> read(climate))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Climate read(Map<String, String> climate) {
        List<Setting> entries = List.of(Setting.group("climate", "Test", climate));
        return ClimateSettings.read(new Setting("", "Test", Path.of(""), null, List.of(), entries))
                .orElseThrow();
    }
}
