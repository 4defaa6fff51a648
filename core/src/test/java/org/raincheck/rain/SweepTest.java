package org.raincheck.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Fixings;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.Material;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.construction.Profile;
import org.raincheck.noise.RoofNoise;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Ramp;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** What must hold between the check values, over the whole catalogue and over seeded random roofs. */
class SweepTest {
    private static final Catalogue CATALOGUE = Catalogue.standard();
    private static final RainCalculator CALCULATOR = new RainCalculator(RainOptions.DEFAULT);
    private static final Exposure PITCHED = new Exposure(10, 0);
    private static final int RANDOM_ROOFS = 500;
    private static final List<Construction> ROOFS = roofs();

    private static final double NUDGE = 1.01;
    private static final double LARGEST_STEP_DB = 1;

    /** Below what is printed. */
    private static final double TIE_DB = 0.05;

    @Test
    void noBandRadiatesMoreThanIsPutIn() {
        for (Construction roof : ROOFS) {
            RoofNoise noise = CALCULATOR.predict(roof, PITCHED);
            Spectrum reduction = RainCalculator.soundReduction(roof).orElseThrow();
            for (int band = 0; band < Bands.COUNT; band++) {
                assertThat(noise.intensity().db(band))
                        .as(roof.text())
                        .isLessThanOrEqualTo(noise.powerInput().db(band));
                assertThat(reduction.db(band)).as(roof.text()).isNotNegative();
            }
        }
    }

    @Test
    void onePercentInAThicknessOrDepthMakesNoStep() {
        for (Construction roof : ROOFS) {
            for (int index = 0; index < roof.layers().size(); index++) {
                Layer layer = roof.layers().get(index);
                assertNoStep(roof, replaced(roof, index, layer.withThickness(layer.thicknessM() * NUDGE)));
                Profile ribs = layer.profile();
                if (ribs != null) {
                    Profile deeper = new Profile(ribs.shape(), ribs.depthM() * NUDGE, ribs.pitchM(), ribs.spanM());
                    assertNoStep(roof, replaced(roof, index, layer.withProfile(deeper)));
                }
            }
        }
    }

    /** Random roofs seldom land on a threshold, so these walk across every one. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            steel:0.7:trapezoidal / air:10 / plasterboard:12.5                > 1 > 3000 >
            plywood:18 / air:10 / plasterboard:12.5                           > 1 > 3000 >
            steel:0.2                                                         > 0 > 12   >
            steel:0.2:trapezoidal                                             > 0 > 12   >
            timber:6                                                          > 0 > 300  >
            concrete:10                                                       > 0 > 400  >
            slate:2                                                           > 0 > 40   >
            steel:0.7:trapezoidal / concrete:2                                > 1 > 300  >
            steel:0.6:standing-seam=25x500 / plywood:3 / air:150 / osb:12     > 1 > 100  >
            steel:0.7:trapezoidal / air:300 / plaster:2 / plasterboard:9      > 2 > 300  >
            pvc-membrane:1.5 / pir:5 / steel:0.7:trapezoidal=60x200           > 1 > 400  >
            bitumen:4 / mineral-wool-board:5 / concrete:150                   > 1 > 400  >
            bitumen:4 / pir:60 / steel:0.01 / pir:60 / osb:18 / air:99 / osb:9 > 2 > 10  >
            glass:4 / air:2 / glass:4                                         > 1 > 500  >
            glass:4                                                           > 0 > 11   > 0.5x0.5
            """)
    void aSweepOfOneLayerHasNoStep(String layers, int index, double upToMm, String size) {
        Construction roof = size == null ? roof(layers) : roof(layers).withSize(PanelSize.parse(size));
        while (roof.layers().get(index).thicknessM() < upToMm / 1000) {
            Layer layer = roof.layers().get(index);
            Construction next = replaced(roof, index, layer.withThickness(layer.thicknessM() * NUDGE));
            assertNoStep(roof, next);
            roof = next;
        }
    }

    @Test
    void onePercentInTheSlopeMakesNoStep() {
        for (Construction roof : ROOFS) {
            for (double slopeDeg : new double[] {5, 30, 45, 59, 59.7, 70, 87}) {
                double before = CALCULATOR
                        .predict(roof, new Exposure(slopeDeg, 0))
                        .intensity()
                        .rainDbA();
                double after = CALCULATOR
                        .predict(roof, new Exposure(slopeDeg * NUDGE, 0))
                        .intensity()
                        .rainDbA();
                assertThat(after).as(roof.text()).isCloseTo(before, within(LARGEST_STEP_DB));
            }
        }
    }

    @Test
    void aMoreIsolatedCeilingIsNeverLouder() {
        List<Bridge.Kind> stifferEachTime = List.of(
                Bridge.Kind.INDEPENDENT, Bridge.Kind.RESILIENT_HANGERS, Bridge.Kind.HANGERS, Bridge.Kind.JOISTS);
        Random random = new Random(13);
        for (Construction roof : ROOFS) {
            Layer cavity = layer(random, 20, 2000, "air", "mineral-wool");
            Layer ceiling = layer(random, 4, 40, "plasterboard", "plywood", "ceiling-tile", "concrete", "steel");
            List<Construction> ceiled = stifferEachTime.stream()
                    .map(kind -> roof.withBelow(List.of(cavity.withBridge(kind.usual()), ceiling)))
                    .toList();
            for (int index = 1; index < ceiled.size(); index++) {
                assertNoLouder(ceiled.get(index - 1), ceiled.get(index));
            }
            assertNoLouder(
                    roof.withBelow(List.of(cavity.withBridge(Bridge.Kind.EDGES.usual()), ceiling)), ceiled.get(2));
        }
    }

    @Test
    void anAbsorberInAVoidNeverMakesItLouder() {
        Random random = new Random(14);
        for (Construction roof : ROOFS) {
            for (int index = 1; index < roof.layers().size(); index++) {
                Layer air = roof.layers().get(index);
                if (air.is(Kind.AIR)) {
                    double woolM = air.thicknessM() * (0.05 + 0.9 * random.nextDouble());
                    List<Layer> layers = new ArrayList<>(roof.layers());
                    layers.set(index, air.withThickness(air.thicknessM() - woolM));
                    layers.add(index + 1, Layer.of(CATALOGUE.material("mineral-wool"), woolM));
                    assertNoLouder(roof.withLayers(layers), roof);
                }
            }
            assertNoLouder(roof.withBelow(List.of(layer(random, 10, 300, "mineral-wool"))), roof);
        }
    }

    @Test
    void thePlausibleFixingsSpanTheLikeliest() {
        for (Construction roof : ROOFS) {
            List<Double> levels =
                    Fixings.plausible(roof).stream().map(SweepTest::level).toList();
            // A pane that is laid on an opaque sheet is partly read as glazing, which has no fixings to choose.
            boolean opaque = roof.layers().stream().noneMatch(layer -> layer.is(Kind.GLASS) || layer.is(Kind.PLASTIC));
            if (opaque && !levels.isEmpty()) {
                assertThat(level(roof))
                        .as(roof.text())
                        .isBetween(
                                Collections.min(levels) - LARGEST_STEP_DB, Collections.max(levels) + LARGEST_STEP_DB);
            }
        }
    }

    private static void assertNoStep(Construction one, Construction other) {
        assertThat(level(other))
                .as("%s, then %s", one.text(), other.text())
                .isCloseTo(level(one), within(LARGEST_STEP_DB));
    }

    private static void assertNoLouder(Construction better, Construction worse) {
        assertThat(level(better))
                .as("%s, against %s", better.text(), worse.text())
                .isLessThan(level(worse) + TIE_DB);
    }

    private static double level(Construction roof) {
        return CALCULATOR.predict(roof, PITCHED).intensity().rainDbA();
    }

    private static Construction replaced(Construction roof, int index, Layer layer) {
        List<Layer> layers = new ArrayList<>(roof.layers());
        layers.set(index, layer);
        return roof.withLayers(layers);
    }

    private static Construction roof(String layers) {
        return Construction.of(LayerSyntax.parseAll(layers, CATALOGUE));
    }

    private static List<Construction> roofs() {
        List<Construction> roofs = new ArrayList<>();
        for (NamedConstruction entry : CATALOGUE.constructions()) {
            Construction own = entry.construction();
            roofs.add(own.isCeiling() ? CATALOGUE.construction("profiled-steel").withBelow(own.layers()) : own);
        }
        Random random = new Random(12);
        for (int count = 0; count < RANDOM_ROOFS; count++) {
            List<Layer> layers = new ArrayList<>(leaf(random));
            for (int gaps = random.nextInt(4); gaps > 0; gaps--) {
                layers.addAll(gap(random));
                layers.addAll(leaf(random));
            }
            roofs.add(Construction.of(layers));
        }
        return roofs;
    }

    private static List<Layer> leaf(Random random) {
        return Stream.generate(() -> switch (random.nextInt(7)) {
                    case 0 -> layer(random, 0.3, 6, "steel", "aluminium", "lead");
                    case 1 ->
                        layer(random, 0.3, 2, "steel", "aluminium", "grp")
                                .withProfile(Profile.Shape.values()[random.nextInt(3)].usual());
                    case 2 -> layer(random, 4, 200, "plywood", "plasterboard", "timber", "cement-board");
                    case 3 -> layer(random, 20, 400, "concrete", "aerated-concrete", "screed");
                    case 4 -> layer(random, 2, 25, "glass", "polycarbonate", "slate", "clay-tile");
                    case 5 -> layer(random, 0.2, 10, "bitumen", "pvc-membrane", "etfe", "damping-sheet");
                    default -> layer(random, 10, 150, "soil", "gravel", "osb");
                })
                .limit(1 + random.nextInt(2))
                .toList();
    }

    private static List<Layer> gap(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> List.of(layer(random, 5, 3000, "air"));
            case 1 -> List.of(layer(random, 20, 400, "mineral-wool", "glass-wool"));
            case 2 -> List.of(layer(random, 10, 1000, "air"), layer(random, 20, 300, "mineral-wool", "pir"));
            default -> List.of(layer(random, 10, 350, "pir", "xps", "mineral-wool-board", "cellular-glass"));
        };
    }

    /** Evenly spread over the logarithm of the thickness. */
    private static Layer layer(Random random, double fromMm, double toMm, String... materials) {
        Material material = CATALOGUE.material(materials[random.nextInt(materials.length)]);
        return Layer.of(material, Ramp.blend(fromMm, toMm, random.nextDouble()) / 1000);
    }
}
