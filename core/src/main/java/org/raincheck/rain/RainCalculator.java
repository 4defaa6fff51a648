package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.construction.Construction;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.noise.RoofNoise;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Rainfall;

/**
 * Predicts the sound intensity that a wetted construction radiates. Safe for several threads. It keeps each
 * construction's response and each slope's force, so further rooms and slopes cost next to nothing.
 */
public final class RainCalculator {
    private static final double PICOWATTS_PER_WATT = 1e12;

    /** Griffin's proxy for the reproducibility between laboratories is 2.5 dB in the middle bands. */
    private static final double LABORATORY_DB = 3;

    private static final double CEILING_DB = 2;
    private static final double CONVERSION_DB = 1.5;
    private static final double SINGLE_NUMBER_DB = 1;
    private static final double WIND_DB = 2;

    private final RainOptions options;
    private final ResponseSelector selector;
    private final Map<Construction, TestedRoof> testedRoofs;
    private final Map<Incidence, RainForce> forces = new ConcurrentHashMap<>();

    private record Incidence(DropModel drop, double slopeDeg, double headwindMS) {}

    public RainCalculator(RainOptions options) {
        this(options, new ResponseSelector(options.model()), new ConcurrentHashMap<>());
    }

    private RainCalculator(RainOptions options, ResponseSelector selector, Map<Construction, TestedRoof> testedRoofs) {
        this.options = options;
        this.selector = selector;
        this.testedRoofs = testedRoofs;
    }

    /** From the {@code rain} setting, as {@link RainOptions#read} takes it. */
    public static RainCalculator from(Setting rain) {
        return new RainCalculator(RainOptions.read(rain));
    }

    /** Calculators with equal options give equal results. */
    public RainOptions options() {
        return options;
    }

    /** For a rain such as {@code natural:40}, sharing the responses that this calculator has found. */
    public RainCalculator withRain(String name) {
        Rainfall rain = Rainfall.parse(name);
        return rain.equals(options.rain()) ? this : new RainCalculator(options.withRain(rain), selector, testedRoofs);
    }

    public String rainName() {
        return options.rain().name();
    }

    public boolean wetsWalls() {
        return options.wind().speedMS() > 0;
    }

    /** Sentences for a report. */
    public List<String> assumptions() {
        ResponseModel model = options.model();
        return List.of(
                "The rain is " + options.rain().description() + " (" + rainName() + ").",
                options.wind().statement(),
                "Predictions use " + options.dropForPrediction().description() + "; laboratory data is converted with "
                        + options.dropForConversion().description() + ".",
                model == null
                        ? "The response model is chosen for each construction."
                        : "The response model is " + model.id() + " wherever it applies.",
                "Cavities are crossed by rigid hangers, spacers or joists unless the layers say otherwise.",
                "Only single glass has been checked against a measured spectrum. The other families are unvalidated,"
                        + " and their uncertainties are reasoned estimates.");
    }

    /** A surface that no rain strikes, such as a wall in still air or in the lee, is {@link Spectrum#SILENCE}. */
    public RoofNoise predict(Construction construction, Exposure exposure) {
        LaboratoryData data = construction.laboratory();
        return data == null ? modelled(construction, exposure) : measured(construction, data, exposure);
    }

    private RoofNoise modelled(Construction construction, Exposure exposure) {
        SelectedResponse selected = selector.of(construction);
        DropModel drop = options.dropForPrediction();
        RainForce force = force(drop, exposure);
        Spectrum intensity = intensity(selected.response(), force);
        double loudestDbA = intensity.rainDbA();
        for (PointResponse rival : selected.rivals()) {
            loudestDbA = Math.max(loudestDbA, intensity(rival, force).rainDbA());
        }
        double spreadDb = loudestDbA > intensity.rainDbA() ? loudestDbA - intensity.rainDbA() : 0;
        Spectrum mobility = selected.response().mobility();
        return new RoofNoise(
                yielding(force, mobility).times(mobility).times(PICOWATTS_PER_WATT),
                intensity,
                selected.family().uncertaintyDb()
                        + spreadDb
                        + (selected.hasCeiling() ? CEILING_DB : 0)
                        + weatherDb(Rainfall.HEAVY),
                selected.family().title() + (selected.hasCeiling() ? " with a ceiling" : ""),
                selected.family().isValidated(),
                selected.model().id(),
                warnings(selected.warnings(), drop, exposure));
    }

    private RoofNoise measured(Construction construction, LaboratoryData data, Exposure exposure) {
        DropModel drop = options.dropForConversion();
        TestedRoof roof = testedRoofs.computeIfAbsent(construction, key -> TestedRoof.of(key, data, drop));
        return new RoofNoise(
                Spectrum.SILENCE,
                roof.perForce().times(force(drop, exposure).onRigidSurface()),
                LABORATORY_DB
                        + (data.hasSpectrum() ? 0 : SINGLE_NUMBER_DB)
                        + (roof.lined() ? 2 * CEILING_DB : 0)
                        + weatherDb(data.rain()),
                roof.lined() ? "tested roof with a modelled ceiling" : "tested roof",
                !roof.lined(),
                "laboratory",
                warnings(roof.warnings(), drop, exposure));
    }

    /** For leaving the rain that the evidence was gathered in. */
    private double weatherDb(Rainfall known) {
        return (options.rain().equals(known) ? 0 : CONVERSION_DB) + (wetsWalls() ? WIND_DB : 0);
    }

    private RainForce force(DropModel drop, Exposure exposure) {
        return forces.computeIfAbsent(
                new Incidence(drop, exposure.slopeDeg(), options.wind().headwindMS(exposure)),
                incidence -> new RainForce(options.rain(), drop, incidence.slopeDeg(), incidence.headwindMS()));
    }

    /** However far the surface yields, it takes the drop's whole momentum, so the near field keeps the full force. */
    private Spectrum intensity(PointResponse response, RainForce force) {
        return yielding(force, response.mobility())
                .times(response.resonant())
                .plus(force.onRigidSurface().times(response.forced()))
                .times(PICOWATTS_PER_WATT);
    }

    private Spectrum yielding(RainForce force, Spectrum mobility) {
        return options.flowImpedance() ? force.on(mobility) : force.onRigidSurface();
    }

    private List<String> warnings(List<String> ofConstruction, DropModel drop, Exposure exposure) {
        List<String> warnings = new ArrayList<>(ofConstruction);
        warnings.addAll(ValidityWarnings.of(options.rain(), drop, exposure.slopeDeg(), options.wind()));
        return List.copyOf(warnings);
    }
}
