package org.raincheck.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.construction.laboratory.ReferencePane;
import org.raincheck.noise.RoofNoise;
import org.raincheck.plate.PanelSize;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Rainfall;

class RainCalculatorTest {
    private static final Exposure FLAT = new Exposure(0, 0);
    private static final RainCalculator DEFAULT = RainCalculator.from(Setting.EMPTY);
    private static final LaboratoryData TEST = new LaboratoryData(ReferencePane.intensity(), true, Rainfall.HEAVY, 30);

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            glass:6                                                 > sea     > single glass
            glass:4 / pvb:0.76:bonded / glass:4:bonded              > layered > laminated or multiple glazing
            steel:0.5 / pir:80:bonded / steel:0.4:bonded            > layered > sandwich panel
            steel:0.7:trapezoidal / air:300 / ceiling-tile:15       > sea     > metal sheet with a ceiling
            steel:0.7:trapezoidal / wool:150 / steel:0.4            > sea     > built-up metal roof
            soil:100 / bitumen:5 / pir:100 / concrete:400           > sea     > concrete or masonry
            wool:100                                                > sea     > uncovered insulation
            """)
    void reportsItsModelAndFamily(String layers, String model, String family) {
        RoofNoise noise = DEFAULT.predict(roof(layers), FLAT);

        assertThat(noise.model()).isEqualTo(model);
        assertThat(noise.family()).isEqualTo(family);
        assertThat(noise.validated()).isEqualTo(family.equals("single glass"));
    }

    @Test
    void aSmallPaneIsLeftToTheModalModel() {
        assertThat(DEFAULT.predict(roof("glass:10").withSize(new PanelSize(0.5, 0.5)), FLAT)
                        .model())
                .isEqualTo("modal");
    }

    @Test
    void aModelThatDoesNotApplySaysSo() {
        RoofNoise noise = calculator(Map.of("model", "modal")).predict(roof("bitumen:5 / pir:100 / osb:18"), FLAT);

        assertThat(noise.model()).isEqualTo("sea");
        assertThat(noise.warnings()).anyMatch(warning -> warning.startsWith("The modal model takes one plate"));
    }

    @Test
    void noChoiceOfSizeOrModelMakesAThinSheetLookSafe() {
        RoofNoise profiled = DEFAULT.predict(roof("steel:0.7:trapezoidal"), FLAT);
        Construction flat = roof("steel:0.7").withSize(new PanelSize(10, 10));

        assertThat(level(profiled)).isGreaterThan(level("glass:6") + 5);
        for (String model : List.of("auto", "modal", "layered")) {
            RoofNoise noise = calculator(Map.of("model", model)).predict(flat, FLAT);
            assertThat(level(noise) + noise.uncertaintyDb())
                    .isCloseTo(level(profiled) + profiled.uncertaintyDb(), within(0.01));
        }
    }

    @Test
    void betterCeilingsAreQuieterUntilFlankingCapsThem() {
        String steel = "steel:0.7:trapezoidal";
        List<Double> levels = List.of(
                level(steel + " / air:200:resilient / wool:200 / lead:1"),
                level(steel + " / air:200:resilient / wool:100 / plasterboard:12.5"),
                level(steel + " / air:200:hangers / wool:100 / plasterboard:12.5"),
                level(steel + " / air:300 / plasterboard:12.5"),
                level(steel + " / air:300 / ceiling-tile:15"),
                level(steel + " / air:300 / soft-ceiling-tile:15"),
                level(steel));

        assertThat(levels).isSorted();
        assertThat(levels.get(0)).isCloseTo(level(steel) - 25, within(0.1));
    }

    @Test
    void aSlopeCostsItsCosineCubedAtLowFrequencies() {
        Spectrum level = DEFAULT.predict(roof("concrete:150"), FLAT).intensity();
        Spectrum steep =
                DEFAULT.predict(roof("concrete:150"), new Exposure(60, 0)).intensity();

        assertThat(steep.db(0) - level.db(0)).isCloseTo(30 * Math.log10(0.5), within(0.15));
    }

    @Test
    void onlyWindWetsAWallAndOnlyOnTheWindwardSide() {
        RainCalculator westerly = calculator(Map.of("wind", "7", "windFrom", "270"));
        Construction pane = roof("glass:6");

        assertThat(DEFAULT.wetsWalls()).isFalse();
        assertThat(DEFAULT.predict(pane, new Exposure(90, 270)).intensity()).isEqualTo(Spectrum.SILENCE);
        assertThat(westerly.predict(pane, new Exposure(90, 90)).intensity()).isEqualTo(Spectrum.SILENCE);
        // The wind is as fast as the drops fall, so the wall takes what a flat roof does.
        assertThat(level(westerly.predict(pane, new Exposure(90, 270)))).isCloseTo(level("glass:6"), within(0.01));
    }

    @Test
    void aLightFoilYieldsToTheDrop() {
        Construction foil = roof("etfe:0.2");
        double yielding = DEFAULT.predict(foil, FLAT).powerInput().db(15);
        double rigid = calculator(Map.of("flowImpedance", "no"))
                .predict(foil, FLAT)
                .powerInput()
                .db(15);
        double flowImpedance = 1000 * Math.PI * 0.0025 * 0.0025 * 7;

        assertThat(rigid - yielding)
                .isCloseTo(
                        20
                                * Math.log10(1
                                        + flowImpedance
                                                * foil.layers().get(0).plate().mobility()),
                        within(0.01));
    }

    @Test
    void laboratoryDataReplacesThePredictionAndIsConverted() {
        Construction tested = roof("steel:0.7").testedAs(TEST);

        RoofNoise asTested = DEFAULT.predict(tested, new Exposure(30, 0));
        Spectrum natural = DEFAULT.withRain("natural:15")
                .predict(tested, new Exposure(30, 0))
                .intensity();

        assertThat(level(asTested)).isCloseTo(58.0, within(0.05));
        assertThat(asTested.validated()).isTrue();
        assertThat(DEFAULT.predict(tested, FLAT).intensity().db(0)).isCloseTo(45 + 1.9, within(0.05));
        // Yu and Hopkins, Table 7
        assertThat(new RainConversion(natural.over(TEST.intensity()), List.of()).meanDb())
                .isCloseTo(-9.2, within(1.5));
    }

    @Test
    void aCeilingBelowATestedRoofGivesWhatItGivesBelowTheModelledOne() {
        Construction steel = roof("steel:0.7:trapezoidal");
        Construction ceiling = Catalogue.standard().construction("plasterboard-ceiling-absorber");
        LaboratoryData single = LaboratoryData.ofSingleNumber(level("steel:0.7:trapezoidal"), Rainfall.HEAVY, 0);

        double modelled = level(DEFAULT.predict(steel.withBelow(ceiling.layers()), FLAT));
        RoofNoise known = DEFAULT.predict(steel.testedAs(single).withBelow(ceiling.layers()), FLAT);
        RoofNoise unknown =
                DEFAULT.predict(Construction.of(List.of()).testedAs(single).withBelow(ceiling.layers()), FLAT);

        assertThat(level(known)).isCloseTo(modelled, within(1.5));
        // Only a bare sheet is as loud as this specimen, so it gets the shape of one.
        assertThat(level(unknown)).isCloseTo(modelled, within(1.5));
        assertThat(known.validated()).isFalse();
    }

    @Test
    void equalSettingsGiveEqualOptions() {
        Setting lone = Setting.group("settings", "a.yaml", Map.of("rain", "natural:40"))
                .require("rain");

        assertThat(RainCalculator.from(lone).options())
                .isEqualTo(calculator(Map.of("Type", "natural-heavy")).options());
        assertThatThrownBy(() -> calculator(Map.of("modle", "sea"))).hasMessageContaining("Did you mean model?");
        assertThatThrownBy(() -> calculator(Map.of("windFrom", "90"))).hasMessageContaining("needs wind");
    }

    @Test
    void warnsBeyondTheMeasuredRange() {
        assertThat(DEFAULT.predict(roof("glass:6"), FLAT).warnings()).isEmpty();
        assertThat(DEFAULT.withRain("natural:100")
                        .predict(roof("aluminium:200"), new Exposure(70, 0))
                        .warnings())
                .hasSize(3);
    }

    private static RainCalculator calculator(Map<String, String> keys) {
        return RainCalculator.from(Setting.group("rain", "a.yaml", keys));
    }

    private static Construction roof(String layers) {
        return Construction.of(LayerSyntax.parseAll(layers, Catalogue.standard()));
    }

    private static double level(String layers) {
        return level(DEFAULT.predict(roof(layers), FLAT));
    }

    private static double level(RoofNoise noise) {
        return noise.intensity().rainDbA();
    }
}
