package org.raincheck.weather;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.settings.Setting;

/** Reads the {@code climate} setting: monthly figures, an EPW file, or figures that replace some of the file's. */
public final class ClimateSettings {
    public static final String KEY = "climate";

    private static final String EPW = "epw";
    private static final String RAINFALL = "rainfallMm";
    private static final String TEMPERATURE = "temperatureC";

    // A little beyond the monthly means of the wettest, coldest and hottest places.
    static final double MOST_MM = 4000;
    private static final double COLDEST_C = -70;
    private static final double HOTTEST_C = 45;

    private ClimateSettings() {}

    public static Optional<Climate> read(Setting settings) {
        return settings.get(KEY).map(ClimateSettings::of);
    }

    private static Climate of(Setting climate) {
        Optional<Setting> file = climate.value() != null
                ? Optional.of(climate)
                : climate.allowOnly(List.of(RAINFALL, TEMPERATURE, EPW)).get(EPW);
        Optional<EpwFile> epw = file.map(name -> EpwFile.read(name.file()));
        boolean ownRainfall = epw.isEmpty() || climate.get(RAINFALL).isPresent();
        boolean ownTemperature = epw.isEmpty() || climate.get(TEMPERATURE).isPresent();
        return new Climate(
                epw.map(found -> found.title() + (ownRainfall || ownTemperature ? " and the settings" : ""))
                        .orElse("from the settings"),
                ownRainfall
                        ? monthly(climate.require(RAINFALL), 0, MOST_MM)
                        : epw.orElseThrow().rainfallMm(),
                ownTemperature
                        ? monthly(climate.require(TEMPERATURE), COLDEST_C, HOTTEST_C)
                        : epw.orElseThrow().temperatureC());
    }

    /** From a list, or from one line as it is pasted from a table. */
    private static List<Double> monthly(Setting stated, double lowest, double highest) {
        List<Setting> values = stated.value() == null
                ? stated.asList()
                : Stream.of(stated.text().split(stated.text().matches("[^\\s;]*") ? "," : ",?[\\s;]+"))
                        .map(text ->
                                new Setting(stated.key(), stated.place(), stated.folder(), text, List.of(), List.of()))
                        .toList();
        if (values.size() != Climate.MONTHS) {
            throw stated.error("needs twelve values, from January to December, not " + values.size() + "."
                    + (values.size() > Climate.MONTHS ? " Between [ and ], write decimals with a point." : ""));
        }
        return values.stream().map(value -> value.number(lowest, highest)).toList();
    }
}
