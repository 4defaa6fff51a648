package org.raincheck.rain.assessor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.raincheck.assessment.HoursAboveLimit;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.construction.Construction;
import org.raincheck.noise.SoundLevel;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Climate;
import org.raincheck.weather.Rainfall;

/** Finds the natural rain that brings a room to its limit, and for how long the site has more. For one thread. */
final class RainYear {
    /** Between these, the level is taken as linear in the logarithm of the rate. */
    private static final double[] RATES_MM_H = {0.1, 0.4, 1.5, 5, 15, 50, 200};

    /** The change from one rain to another hardly depends on the slope, and a curved roof has many. */
    private static final int SLOPE_STEP_DEG = 10;

    private final Climate climate;
    private final RainCalculator calculator;
    private final List<RainCalculator> natural;
    private final Map<Roof, List<Spectrum>> factors = new HashMap<>();

    private record Roof(Construction construction, double slopeDeg) {}

    RainYear(Climate climate, RainCalculator calculator) {
        this.climate = climate;
        this.calculator = calculator;
        this.natural = DoubleStream.of(RATES_MM_H)
                .mapToObj(rate -> calculator.withRain(new Rainfall.Natural(rate).name()))
                .toList();
    }

    /** Unchanged if it lacks a level or a limit. */
    RainResult withHours(RainResult room) {
        Prediction rain = room.rating().prediction();
        RoomLimit limit = room.rating().limit();
        if (rain == null || limit == null || room.surfaces().isEmpty()) {
            return room;
        }
        double[] excessDb = new double[RATES_MM_H.length];
        List<List<Spectrum>> ofSurfaces =
                room.surfaces().stream().map(this::factorsOf).toList();
        for (int rate = 0; rate < excessDb.length; rate++) {
            Spectrum level = Spectrum.SILENCE;
            for (int surface = 0; surface < ofSurfaces.size(); surface++) {
                level = level.plus(room.surfaces()
                        .get(surface)
                        .level()
                        .times(ofSurfaces.get(surface).get(rate)));
            }
            excessDb[rate] = level.rainDbA() - limit.threshold().dbAFor(new SoundLevel(level, level.rainDbA()));
        }
        double likeliestDbA = rain.likeliest().dbA();
        double methodDb = rain.highest().dbA() - rain.loudest().dbA();
        double fromRateMmH = rateAtLimit(excessDb, 0);
        return room.with(new HoursAboveLimit(
                climate.hoursAbove(fromRateMmH),
                climate.hoursAbove(rateAtLimit(excessDb, rain.quietest().dbA() - methodDb - likeliestDbA)),
                climate.hoursAbove(rateAtLimit(excessDb, rain.highest().dbA() - likeliestDbA)),
                fromRateMmH,
                room.rating().complete()));
    }

    /** For a room that is this much louder. Beyond the rates that were tried, the nearest stretch goes on. */
    private static double rateAtLimit(double[] excessDb, double louderDb) {
        int upper = 1;
        while (upper < excessDb.length - 1 && excessDb[upper] + louderDb < 0) {
            upper++;
        }
        double part = -(excessDb[upper - 1] + louderDb) / (excessDb[upper] - excessDb[upper - 1]);
        return RATES_MM_H[upper - 1] * Math.pow(RATES_MM_H[upper] / RATES_MM_H[upper - 1], part);
    }

    /** From the rain of the check to each natural one. */
    private List<Spectrum> factorsOf(RainSurface surface) {
        Roof key = new Roof(
                surface.assembly().construction(), SLOPE_STEP_DEG * Math.floor(surface.slopeDeg() / SLOPE_STEP_DEG));
        return factors.computeIfAbsent(key, roof -> {
            // Into any wind, so that a wall is wet in every rain.
            Exposure exposure = new Exposure(
                    roof.slopeDeg(),
                    Objects.requireNonNullElse(calculator.options().wind().fromDeg(), 0.0));
            Spectrum checked = calculator.predict(roof.construction(), exposure).intensity();
            return natural.stream()
                    .map(other -> other.predict(roof.construction(), exposure).intensity())
                    .map(other -> Spectrum.ofRatios(
                            band -> checked.ratio(band) == 0 ? 0 : other.ratio(band) / checked.ratio(band)))
                    .toList();
        });
    }
}
