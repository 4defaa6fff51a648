package org.raincheck.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.noise.RoofNoise;
import org.raincheck.plate.WeightedReduction;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.rain.modal.ModalModel;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Rainfall;

/** Single roofs whose right answer follows from a closed form, a paper or plain sense. */
class RoofPhysicsTest {
    private static final String SHEET = "steel:0.7:trapezoidal=35x200";
    private static final Exposure FLAT = new Exposure(0, 0);
    private static final RainCalculator DEFAULT = new RainCalculator(RainOptions.DEFAULT);

    @Test
    void anIndependentCeilingIsQuieterThanAHungOne() {
        assertThat(level(SHEET + " / air:200:independent / wool:100 / plasterboard:12.5"))
                .isLessThan(level(SHEET + " / air:200:hangers / wool:100 / plasterboard:12.5") - 1);
    }

    @Test
    void aFoilBelowAQuiltChangesLittle() {
        assertThat(level(SHEET + " / wool:200 / polyethylene:0.2"))
                .isCloseTo(level(SHEET + " / wool:200"), within(1.0));
    }

    @Test
    void aSlabBelowAVoidIsNoLightCeiling() {
        // About 60 dB, less some 10 dB that builds up in a bare void.
        assertThat(level(SHEET) - level(SHEET + " / air:2000:independent / concrete:360"))
                .isBetween(45.0, 60.0);
        assertThat(level(SHEET + " / air:2000 / concrete:360")).isCloseTo(level("concrete:360"), within(10.0));
    }

    @Test
    void aDampingLayerIsCreditedWithItsMassAlone() {
        RoofNoise bare = predict(SHEET);
        RoofNoise damped = predict(SHEET + " / damping-sheet:2:bonded");
        double massLawDb = 20 * Math.log10((5.46 + 3.8) / 5.46);

        assertThat(upperDbA(bare) - upperDbA(damped)).isCloseTo(massLawDb, within(0.01));
        assertThat(bare.intensity().db(0) - damped.intensity().db(0)).isLessThan(massLawDb + 3);
        assertThat(bare.supported()).isTrue();
        assertThat(damped.supported()).isFalse();
    }

    @Test
    void theModalModelsCavityTakesNoMoreThanThePaneHas() {
        RainCalculator modal = RainCalculator.from(Setting.group("rain", "a.yaml", Map.of("model", "modal")));
        for (String unit :
                List.of("glass:6 / air:12 / glass:6", "glass:4 / air:100 / glass:4", "acrylic:4 / air:6 / acrylic:4")) {
            RoofNoise noise = modal.predict(roof(unit), FLAT);

            assertThat(noise.model()).isEqualTo("modal");
            PointResponse own = new ModalModel().response(roof(unit));
            for (int band = 0; band < Bands.COUNT; band++) {
                assertThat(noise.intensity().db(band))
                        .as(unit)
                        .isLessThan(noise.powerInput().db(band));
                // The model's own sum, before the calculator holds it to the input.
                assertThat(own.radiated().ratio(band))
                        .as(unit)
                        .isLessThan(own.mobility().ratio(band) / 2);
            }
        }
    }

    /** Yu and Hopkins report up to about 9 dB from 0° to 60°. */
    @ParameterizedTest
    @ValueSource(doubles = {60, 75, 88})
    void levelPlusUncertaintyCreditsASlopeWithNineDecibelsAtMost(double slopeDeg) {
        for (Construction roof : List.of(roof(SHEET), roof("glass:6"), tested(62, 0))) {
            RoofNoise steep = DEFAULT.predict(roof, new Exposure(slopeDeg, 0));

            assertThat(upperDbA(DEFAULT.predict(roof, FLAT)) - upperDbA(steep)).isCloseTo(9, within(0.05));
        }
        assertThat(DEFAULT.predict(tested(62, 5), new Exposure(slopeDeg, 0)).validated())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "profiled-steel",
                "built-up-steel",
                "membrane-wool-steel-deck",
                "membrane-pir-steel-deck",
                "shingles-on-plywood",
                "double-glazing"
            })
    void aCeilingBelowASingleNumberIsCoveredWhateverTheRoof(String id) {
        Construction roof = Catalogue.standard().construction(id);
        Construction unknown = tested(DEFAULT.predict(roof, FLAT).intensity().rainDbA(), 0);
        List<Layer> ceiling = Catalogue.standard()
                .construction("plasterboard-ceiling-absorber")
                .layers();
        Construction known = roof.testedAs(Objects.requireNonNull(unknown.laboratory()));

        // The uncertainty of a ceiling below a test is 4 dB.
        assertThat(DEFAULT.predict(unknown.withBelow(ceiling), FLAT).intensity().rainDbA())
                .isGreaterThan(DEFAULT.predict(known.withBelow(ceiling), FLAT)
                                .intensity()
                                .rainDbA()
                        - 4);
    }

    @Test
    void independentUncertaintiesCombineAsTheRootOfTheirSquares() {
        RoofNoise noise = DEFAULT.withRain("natural:15").predict(roof(SHEET + " / air:200 / plasterboard:12.5"), FLAT);

        assertThat(noise.uncertaintyDb()).isCloseTo(Math.sqrt(8 * 8 + 2 * 2 + 1.5 * 1.5), within(1e-9));
    }

    @Test
    void soilTakesAwayTheHighFrequenciesOfADropButNotItsMomentum() {
        RainForce hard = new RainForce(Rainfall.HEAVY, DropModel.PARABOLOID, 0, 0);
        Spectrum change = hard.cushioned(0.5, 0.1).onRigidSurface().over(hard.onRigidSurface());

        // Braked from 7 m/s over 2.5 mm, the corner is at 446 Hz.
        assertThat(change.db(0)).isCloseTo(0, within(0.1));
        assertThat(change.db(Bands.indexOf(4000))).isCloseTo(-20 * Math.log10(3981.0 / 446), within(0.1));
    }

    @Test
    void aLimpSheetFollowsTheFieldIncidenceMassLaw() {
        // 20 lg(m f) - 47 for 11.34 kg/m² at 1 kHz
        assertThat(reduction("lead:1").db(Bands.indexOf(1000))).isCloseTo(34.1, within(0.6));
    }

    @Test
    void aCoreThatIsThinAndStiffLeavesTwoSlidingPlates() {
        assertThat(level("plywood:18 / cellular-glass:0.1:independent / plywood:18"))
                .isCloseTo(level("plywood:18 / plywood:18"), within(1.0));
    }

    @Test
    void aMakersSoundReductionReplacesThePredictedOne() {
        assertThat(WeightedReduction.db(reduction("ceiling-tile:15:rw=21"))).isEqualTo(21);
        assertThat(reduction("ceiling-tile:15:r=10 12 15 18 22 27").db(Bands.indexOf(1000)))
                .isCloseTo(18, within(1e-9));
        assertThat(level(SHEET + " / air:300 / ceiling-tile:15:rw=10"))
                .isGreaterThan(level(SHEET + " / air:300 / ceiling-tile:15:rw=20") + 3);
        assertThat(roof("ceiling-tile:15:r=10 12,5 15 18 22 27").text())
                .isEqualTo("ceiling-tile:15:r=10 12.5 15 18 22 27");
        assertThatThrownBy(() -> roof("ceiling-tile:15:r=10 12")).hasMessageContaining("6 octaves");
        assertThatThrownBy(() -> roof("air:200:rw=20")).hasMessageContaining("on the board or tile");
    }

    /** With the curve at 30 dB the shortfalls sum to 31.8 dB, just within the 32 that ISO 717-1 allows. */
    @Test
    void ratesASpectrumAsIso717Does() {
        double[] from100Hz = {
            20.4, 16.3, 17.7, 22.6, 22.4, 22.7, 24.8, 26.6, 28.0, 30.5, 31.8, 32.5, 33.4, 33.0, 31.0, 25.5
        };

        assertThat(WeightedReduction.db(Spectrum.ofDb(band -> from100Hz[Math.max(0, Math.min(15, band - 3))])))
                .isEqualTo(30);
    }

    private static Construction tested(double levelDbA, double slopeDeg) {
        return Construction.of(List.of()).testedAs(LaboratoryData.ofSingleNumber(levelDbA, Rainfall.HEAVY, slopeDeg));
    }

    private static Spectrum reduction(String layers) {
        return RainCalculator.soundReduction(roof(layers)).orElseThrow();
    }

    private static double upperDbA(RoofNoise noise) {
        return noise.intensity().rainDbA() + noise.uncertaintyDb();
    }

    private static double level(String layers) {
        return predict(layers).intensity().rainDbA();
    }

    private static RoofNoise predict(String layers) {
        return DEFAULT.predict(roof(layers), FLAT);
    }

    private static Construction roof(String layers) {
        return Construction.of(LayerSyntax.parseAll(layers, Catalogue.standard()));
    }
}
