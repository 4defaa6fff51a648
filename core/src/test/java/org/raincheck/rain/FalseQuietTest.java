package org.raincheck.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.noise.RoofNoise;
import org.raincheck.settings.Setting;
import org.raincheck.weather.Rainfall;

/** Ways of stating a roof that must not make it look quieter than it is. S stands for a profiled steel sheet. */
class FalseQuietTest {
    private static final RainCalculator DEFAULT = new RainCalculator(RainOptions.DEFAULT);
    private static final Exposure FLAT = new Exposure(0, 0);

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            pvc-membrane:1.5 / pir:60 / aluminium:0.05 / pir:60 / S > pvc-membrane:1.5 / pir:120 / S
            bitumen:7 / wood-fibre:90 / aluminium:0.01 / wood-fibre:90 / osb:18 > bitumen:7 / wood-fibre:180 / osb:18
            S / pir:40 / aluminium:0.05 / pir:40 / pvc:0.1 / pir:40 / S > S / pir:120 / S
            S / air:300 / ceiling-tile:7.5 / ceiling-tile:7.5 > S / air:300 / ceiling-tile:15
            """)
    void aLayerThatIsPartedIsAsLoudAsTheWholeOne(String parted, String whole) {
        assertThat(levelDbA(predict(parted))).isCloseTo(levelDbA(predict(whole)), within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"steel:0.4", "S", "cement-board:12", "osb:18", "concrete:50"})
    void aLeafBetweenTwoCoresIsNoQuieterThanByTransferMatrices(String middle) {
        String layers = "pvc-membrane:1.5 / mineral-wool-board:90 / " + middle + " / pir:90 / S";
        RoofNoise exact = calculator(Map.of("model", "layered")).predict(roof(layers), FLAT);

        assertThat(levelDbA(predict(layers))).isGreaterThan(levelDbA(exact) - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            bitumen:7 / mineral-wool:200 / plywood:18 > bitumen:7 / mineral-wool-board:200 / plywood:18
            bitumen:7 / air:5 / pir:120 / S > bitumen:7 / pir:120 / S
            bitumen:7 / mineral-wool-board:180 / air:20 / S > bitumen:7 / mineral-wool-board:180 / S
            osb:18 / air:50 / aluminium:0.05 / pir:100 / plasterboard:12.5 > osb:18 / air:50 / pir:100 / plasterboard:12.5
            S / plywood:18 > S / air:17.5:joists / plywood:18
            S / damping-sheet:2:bonded / aluminium:0.05:bonded > S / damping-sheet:2:bonded
            """)
    void levelPlusUncertaintyTakesNoCreditForWhatCannotHelp(String doubtful, String plain) {
        assertThat(upperDbA(predict(doubtful))).isGreaterThan(upperDbA(predict(plain)) - 0.5);
    }

    /** Full friction would double the sheet's loss factor, which is worth about 3 dB. */
    @Test
    void aFoilIsTooLightToDampASheetAsABoardDoes() {
        assertThat(levelDbA(predict("S")) - levelDbA(predict("S / polyethylene:0.2")))
                .isBetween(0.0, 2.0);
    }

    @Test
    void aThickerDampingLayerNeverRaisesLevelPlusUncertaintyByAStep() {
        for (double mm = 0.05; mm < 0.5; mm *= 1.1) {
            assertThat(upperDbA(predict("S / damping-sheet:" + mm * 1.1)))
                    .isCloseTo(upperDbA(predict("S / damping-sheet:" + mm)), within(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"air:1", "air:200 / plasterboard:12.5", "air:150 / mineral-wool:50 / plasterboard:12.5"})
    void aLouderSingleNumberGivesALouderResultWithoutAStep(String below) {
        RainCalculator natural = DEFAULT.withRain("natural:10");
        List<Layer> ceiling = roof(below).layers();
        double beforeDbA = levelDbA(natural.predict(tested(40).withBelow(ceiling), FLAT));
        for (double testDbA = 40.5; testDbA < 80; testDbA += 0.5) {
            double afterDbA = levelDbA(natural.predict(tested(testDbA).withBelow(ceiling), FLAT));
            assertThat(afterDbA - beforeDbA).as("at %s dB(A)", testDbA).isBetween(0.0, 1.0);
            beforeDbA = afterDbA;
        }
    }

    @Test
    void aSingleNumberStandsInTheRainAndAtTheSlopeOfItsTest() {
        assertThat(levelDbA(DEFAULT.predict(tested(50), new Exposure(30, 0)))).isCloseTo(50, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 30, 45, 75})
    void aRoofInTheLeeCountsAsInStillAir(double slopeDeg) {
        RainCalculator gale = calculator(Map.of("wind", "15", "windFrom", "270"));
        Exposure lee = new Exposure(slopeDeg, 90);
        for (Construction roof : List.of(roof("S"), tested(60))) {
            assertThat(upperDbA(gale.predict(roof, lee))).isGreaterThanOrEqualTo(upperDbA(DEFAULT.predict(roof, lee)));
        }
    }

    private static Construction tested(double levelDbA) {
        return Construction.of(List.of()).testedAs(LaboratoryData.ofSingleNumber(levelDbA, Rainfall.HEAVY, 30));
    }

    private static RainCalculator calculator(Map<String, String> rain) {
        return RainCalculator.from(Setting.group("rain", "a.yaml", rain));
    }

    private static double upperDbA(RoofNoise noise) {
        return levelDbA(noise) + noise.uncertaintyDb();
    }

    private static double levelDbA(RoofNoise noise) {
        return noise.intensity().rainDbA();
    }

    private static RoofNoise predict(String layers) {
        return DEFAULT.predict(roof(layers), FLAT);
    }

    private static Construction roof(String layers) {
        return Construction.of(
                LayerSyntax.parseAll(layers.replace("S", "steel:0.7:trapezoidal=35x200"), Catalogue.standard()));
    }
}
