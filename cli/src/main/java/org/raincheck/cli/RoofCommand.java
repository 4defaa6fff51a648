package org.raincheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.ConstructionSettings;
import org.raincheck.construction.Fixings;
import org.raincheck.noise.RoofNoise;
import org.raincheck.rain.DiffuseField;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.rain.RainOptions;
import org.raincheck.rain.ResponseModels;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.yaml.SettingsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code raincheck roof}. Its options become the settings of the same names, so both are read and refused alike. */
@Command(
        name = "roof",
        description = "Predicts the rain noise and sound reduction of one construction.",
        footer = {
            "",
            "Examples:",
            "  raincheck roof --layer glass:6 --layer air:12 --layer glass:6 --slope 30",
            "  raincheck roof --construction profiled-steel --ceiling plasterboard-ceiling --rain natural:40",
            "  raincheck roof --laboratory test.csv --laboratory-slope 5 --ceiling tile-ceiling"
        })
final class RoofCommand implements Subcommand {
    @Option(
            names = "--layer",
            paramLabel = "MATERIAL:MM",
            description = "A layer, outside first, such as glass:6, steel:0.7:trapezoidal=35x200 or air:200:hangers.")
    private List<String> layers = new ArrayList<>();

    @Option(names = "--construction", paramLabel = "ID", description = "A construction of the catalogue.")
    private @Nullable String construction;

    @Option(
            names = "--ceiling",
            paramLabel = "ID|LAYERS",
            description = "A ceiling to hang below; 200 mm down unless it names its air.")
    private @Nullable String ceiling;

    @Option(names = "--above", paramLabel = "LAYERS", description = "Layers to add on the outside.")
    private @Nullable String above;

    @Option(names = "--below", paramLabel = "LAYERS", description = "Layers to add on the inside.")
    private @Nullable String below;

    @Option(names = "--size", paramLabel = "MxM", description = "One pane or bay between supports, such as 1.5x1.25.")
    private @Nullable String size;

    @Option(names = "--loss-factor", paramLabel = "X", description = "The total loss factor of the leaves.")
    private @Nullable String lossFactor;

    @Option(names = "--slope", paramLabel = "DEG", description = "From 0, the default, to 90.")
    private String slope = "0";

    @Option(names = "--rain", paramLabel = "RAIN", description = OptionValues.RAINS)
    private @Nullable String rain;

    @Option(names = "--wind", paramLabel = "M_PER_S", description = "A wind that blows straight at the surface.")
    private @Nullable String wind;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            completionCandidates = ModelNames.class,
            description = "One of ${COMPLETION-CANDIDATES}; the first is the default.")
    private @Nullable String model;

    @Option(names = "--drop", paramLabel = "MODEL", description = OptionValues.DROPS)
    private @Nullable String drop;

    @Option(names = "--no-flow-impedance", description = "Treat even a light surface as rigid to the drop.")
    private boolean rigid;

    @Option(
            names = "--laboratory",
            paramLabel = "FILE|LIA",
            description = "A test result to use for the roof: a CSV spectrum, or a level in dB(A).")
    private @Nullable String laboratory;

    @Option(names = "--laboratory-rain", paramLabel = "RAIN", description = "The rain of that test; heavy by default.")
    private @Nullable String laboratoryRain;

    @Option(names = "--laboratory-slope", paramLabel = "DEG", description = "The slope of that test; 30 by default.")
    private @Nullable String laboratorySlope;

    @Option(names = "--reference-pane", paramLabel = "FILE", description = OptionValues.REFERENCE_PANE)
    private @Nullable String referencePane;

    @Option(names = "--area", paramLabel = "M2", description = "The wetted area, for the level in a room.")
    private @Nullable String area;

    @Option(names = "--volume", paramLabel = "M3", description = "That room's volume.")
    private @Nullable String volume;

    @Option(names = "--reverberation-time", paramLabel = "S", description = "That room's reverberation time.")
    private @Nullable String reverberationTime;

    @Option(names = "--settings", paramLabel = "FILE", description = "Take the catalogue and rain from these settings.")
    private @Nullable Path settingsFile;

    @Option(names = "--list", paramLabel = "WHAT", description = "List the materials or the constructions.")
    private @Nullable String list;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or json.")
    private String format = "table";

    @Override
    public int run(Terminal terminal) {
        boolean json = OptionValues.isJson(format);
        Setting settings = settingsFile == null ? Setting.EMPTY : SettingsFile.read(settingsFile);
        Catalogue catalogue = Catalogue.from(settings);
        RainCalculator calculator = new RainCalculator(rainOptions(settings));
        Exposure exposure = facingTheWind(calculator.options());
        if (list != null) {
            new CatalogueListing(catalogue, calculator, exposure).print(list, json, terminal);
            return ExitCode.OK;
        }
        Construction roof = ConstructionSettings.read(statedRoof(), catalogue)
                .orElseThrow(() -> new InputException("Say what the roof is with --layer, --construction or"
                        + " --laboratory, such as: raincheck roof --layer glass:6"));
        RoofNoise noise = calculator.predict(roof, exposure);
        if (noise.intensity().equals(Spectrum.SILENCE)) {
            throw new InputException("No rain strikes a vertical surface in still air. Add a --wind.");
        }
        List<RoofOutput.Reading> fixings = Fixings.plausible(roof).stream()
                .map(stated -> new RoofOutput.Reading(
                        stated, calculator.predict(stated, exposure).intensity().rainDbA()))
                .toList();
        new RoofOutput(roof, exposure.slopeDeg(), calculator.options(), noise, inRoom(noise), fixings)
                .print(json, terminal);
        return ExitCode.OK;
    }

    private @Nullable Spectrum inRoom(RoofNoise noise) {
        if (area == null && volume == null && reverberationTime == null) {
            return null;
        }
        if (area == null || volume == null || reverberationTime == null) {
            throw new InputException("The level in a room needs --area, --volume and --reverberation-time together.");
        }
        return DiffuseField.level(
                noise.intensity(),
                OptionValues.of("area", area).number(0.01, 1e6),
                OptionValues.of("volume", volume).number(1, 1e7),
                Collections.nCopies(
                        Bands.COUNT,
                        OptionValues.of("reverberation-time", reverberationTime).number(0.05, 20)));
    }

    private Setting statedRoof() {
        return new OptionValues()
                .put("layers", String.join(" / ", layers))
                .put("construction", construction)
                .put("ceiling", ceiling)
                .put("above", above)
                .put("below", below)
                .put("size", size)
                .put("loss-factor", lossFactor)
                .putLaboratory(laboratory, referencePane)
                .put("laboratory-rain", laboratoryRain)
                .put("laboratory-slope", laboratorySlope)
                .group();
    }

    private RainOptions rainOptions(Setting settings) {
        return RainOptions.read(settings.get("rain").orElse(Setting.EMPTY))
                .amendedBy(new OptionValues()
                        .put("type", rain)
                        .put("wind", wind)
                        .put("model", model)
                        .put("drop", drop)
                        .put("flowImpedance", rigid ? "false" : null)
                        .group());
    }

    private Exposure facingTheWind(RainOptions options) {
        Double windFromDeg = options.wind().fromDeg();
        return new Exposure(OptionValues.of("slope", slope).number(0, 90), windFromDeg == null ? 0 : windFromDeg);
    }

    /** The values of {@code --model}, for its help. */
    static final class ModelNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ResponseModels.names().iterator();
        }
    }
}
