package org.raincheck.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.DoubleRange;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.Material;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Profile;
import org.raincheck.noise.RoofNoise;
import org.raincheck.spectrum.Bands;
import org.raincheck.weather.Rainfall;

/** Stacks of any materials, from 0.01 mm to 3 m thick. */
class AnyStackTest {
    private static final Exposure PITCHED = new Exposure(20, 0);

    @Property(seed = "2", tries = 300)
    void theSeaModelIsFiniteAndPassive(@ForAll("deepStacks") Construction stack) {
        assertSensible(stack, "sea");
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void theLayeredModelIsFiniteAndPassive(@ForAll("stacks") Construction stack) {
        assertSensible(stack, "layered");
    }

    @Property(seed = "4", tries = 15, shrinking = ShrinkingMode.OFF)
    void theModalModelIsFiniteAndPassive(@ForAll("stacks") Construction stack) {
        assertSensible(stack, "modal");
    }

    @Property(seed = "5", tries = 30)
    void powerIsLinearInTheArtificialRate(
            @ForAll("stacks") Construction stack, @ForAll @DoubleRange(min = 0.1, max = 300) double rateMmH) {
        RainCalculator heavy = new RainCalculator(RainOptions.DEFAULT);
        RoofNoise before = heavy.predict(stack, PITCHED);
        RoofNoise after = heavy.withRain("artificial:" + rateMmH + ",5,7").predict(stack, PITCHED);

        double expectedDb = 10 * Math.log10(rateMmH / 40);
        for (int band = 0; band < Bands.COUNT; band++) {
            assertThat(after.powerInput().db(band) - before.powerInput().db(band))
                    .isCloseTo(expectedDb, within(1e-6));
            assertThat(after.intensity().db(band) - before.intensity().db(band)).isCloseTo(expectedDb, within(1e-6));
        }
    }

    @Example
    void aProfiledFoilUnderDeepGravelIsFinite() {
        String layers = "gravel:1000 / steel:0.0123:trapezoidal";

        assertSensible(Construction.of(LayerSyntax.parseAll(layers, Catalogue.standard())), "layered");
    }

    private static void assertSensible(Construction stack, String model) {
        RoofNoise noise = new RainCalculator(new RainOptions(
                        Rainfall.HEAVY, null, ResponseModels.named(model).orElse(null), true, Wind.STILL))
                .predict(stack, PITCHED);

        // Heavy rain brings 40 kg/m² an hour at 7 m/s, which is 114 dB re 1 pW/m².
        for (int band = 0; band < Bands.COUNT; band++) {
            assertThat(noise.intensity().db(band)).as(stack.text()).isFinite().isLessThan(100);
            assertThat(noise.powerInput().db(band))
                    .as(stack.text())
                    .isFinite()
                    .isBetween(noise.intensity().db(band) - 1e-9, 114.0);
        }
        assertThat(noise.uncertaintyDb()).as(stack.text()).isFinite().isGreaterThanOrEqualTo(3);
    }

    @Provide
    Arbitrary<Construction> stacks() {
        return stacksOfUpTo(4);
    }

    @Provide
    Arbitrary<Construction> deepStacks() {
        return stacksOfUpTo(14);
    }

    private static Arbitrary<Construction> stacksOfUpTo(int layers) {
        Catalogue catalogue = Catalogue.standard();
        Arbitrary<Material> materials = Arbitraries.frequencyOf(
                Tuple.of(4, Arbitraries.of(catalogue.materials())),
                Tuple.of(1, Arbitraries.just(catalogue.material("air"))));
        return Combinators.combine(
                        materials,
                        Arbitraries.doubles().between(-5, 0.47).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.integers().between(0, 9))
                .as(AnyStackTest::layer)
                .list()
                .ofMinSize(1)
                .ofMaxSize(layers)
                .map(Construction::of)
                .filter(stack -> stack.massKgM2() > 0);
    }

    private static Layer layer(Material material, double logThicknessM, int option) {
        Layer layer = Layer.of(material, Math.pow(10, logThicknessM));
        if (option >= Bridge.Kind.values().length) {
            return option % 2 == 0 && !layer.is(Kind.AIR) ? layer.bondedToAbove() : layer;
        }
        if (layer.isSoft()) {
            return layer.withBridge(Bridge.Kind.values()[option].usual());
        }
        boolean sheet = List.of(Kind.METAL, Kind.PLASTIC).contains(material.kind()) && layer.thicknessM() < 0.01;
        return sheet ? layer.withProfile(Profile.Shape.values()[option % 3].usual()) : layer;
    }
}
