package org.raincheck.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.raincheck.assembly.Stacks.ROOM;
import static org.raincheck.assembly.Stacks.item;
import static org.raincheck.assembly.Stacks.reader;
import static org.raincheck.assembly.Stacks.roof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Origin;
import org.raincheck.building.Element.Kind;
import org.raincheck.building.StackItem;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.noise.RoofNoise;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;

/** The expected layers are what a builder would make of each drawing. */
class ModelReadingTest {
    private final AssemblyReader reader = reader();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            Glass=6; glass:6
            Steel=0.7; steel:0.7
            Trapezoidal steel sheet 0.7 mm=35; steel:0.7:trapezoidal=35x200
            Trapezblech 35/207=0.75; steel:0.75:trapezoidal=35x207
            Zinc=0.7 | Rock wool=180 | Bitumen=3; zinc:0.7 / mineral-wool:180 / bitumen:3
            Steel=0.5 | PIR=80 | Steel=0.4; steel:0.5 / pir:80:bonded / steel:0.4:bonded
            Glass=4 | PVB=0.76 | Glass=4; glass:4 / pvb:0.76:bonded / glass:4:bonded
            Asphalt Shingle=6 | Plywood=19 | Softwood, Lumber=140 | Gypsum=13; asphalt-shingle:6 / plywood:19 / air:140:joists / plasterboard:13
            EPDM=6 | Plywood=19 | Wood - Dimensional Lumber=286; epdm:1.5 / plywood:19
            Bitumen=0 | Insulation=0 | Concrete=200; bitumen:4 / concrete:200
            Steel=0.7 | Rock wool=100 | Perforated steel deck=135; steel:0.7 / mineral-wool:100 / perforated-board:12.5
            Polycarbonate=16; multiwall-polycarbonate:16
            """)
    void soundLayerSetsAreModelled(String drawn, String layers) {
        Assembly assembly = reader.read(roof(drawn));

        assertThat(assembly.construction().text()).isEqualTo(layers);
        assertThat(assembly.basis()).isEqualTo(Basis.MODELLED);
        assertThat(assembly.alternatives()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            Trapezodial Sheet Metal=40; steel:0.7:trapezoidal=40x200; steel:0.5:trapezoidal=40x200; thickness-assumed
            Aluminium=200; aluminium:0.9:trapezoidal=35x200 / air:153:joists / plasterboard:12.5; aluminium:0.6:trapezoidal=35x200; build-up-assumed
            Default Roof=400; pvc-membrane:1.5 / pir:120 / steel:0.7:trapezoidal=35x200; aluminium:0.9:trapezoidal=35x200; build-up-assumed
            Solid=50; steel:0.7:trapezoidal=35x200; aluminium:0.9:trapezoidal=35x200; build-up-assumed
            XY-12=5 | Plywood=18; bitumen:4 / plywood:18; steel:0.5:trapezoidal=35x200 / plywood:18; material-unknown
            Steel=0.7 | Structure - Steel=200; steel:0.7 / steel:0.7:trapezoidal=35x200; steel:0.7; thickness-assumed
            Slate=8 | Wood=50 | Gypsum=13; slate:8 / timber:50 / plasterboard:13; slate:8 / air:50:joists / plasterboard:13; material-unknown
            Screed=115; screed:115; aluminium:0.9:trapezoidal=35x200; build-up-assumed
            Glaswol=170; bitumen:4 / mineral-wool-board:170; steel:0.5:trapezoidal=35x200 / mineral-wool-board:170; build-up-assumed
            """)
    void guessesAreAssumedAndNameTheLoudest(String drawn, String layers, String loudest, String code) {
        Assembly assembly = reader.read(roof(drawn));

        assertThat(assembly.construction().text()).isEqualTo(layers);
        assertThat(assembly.basis()).isEqualTo(Basis.ASSUMED);
        assertThat(assembly.alternatives()).extracting(Construction::text).containsExactly(loudest);
        assertThat(reader.diagnostics(roof(drawn), ROOM))
                .extracting(Diagnostic::code, Diagnostic::severity, Diagnostic::globalId)
                .containsExactly(tuple(code, Diagnostic.Severity.WARNING, "id-Roof"));
    }

    @Test
    void anUnknownCoveringOnKnownConcreteRaisesNoAlarm() {
        List<StackItem> stack =
                List.of(item(Kind.COVERING, "Finish", "XY-12=5", 5, 0), item(Kind.SLAB, "Slab", "Beton", 250, 0));
        Assembly assembly = reader.read(stack);

        assertThat(assembly.construction().text()).isEqualTo("bitumen:4 / concrete:250");
        assertThat(assembly.origins().get(1).thickness()).isEqualTo(Origin.GEOMETRY);
        assertThat(assembly.basis()).isEqualTo(Basis.ASSUMED);
        assertThat(reader.diagnostics(stack, ROOM))
                .extracting(Diagnostic::severity)
                .containsExactly(Diagnostic.Severity.NOTE);
    }

    @ParameterizedTest(name = "{1}: {2}")
    @CsvSource(delimiter = ';', textBlock = """
            ROOF; Roof_Flat-4Felt-150Ins-50Scr-150Conc-12Plr; Concrete, Sand/Cement Screed; 366; bitumen:4 / pir:150 / screed:50 / concrete:150 / plaster:12
            ROOF; Concrete roof; Unknown=200; 200; concrete:200
            ROOF; Metal roof on concrete frame; ''; 50; steel:0.7:trapezoidal=50x200
            ROOF; Standing seam roof; Aluminium=0.9; 1; aluminium:0.9:standing-seam=65x400
            ROOF; Dach; Stahlbeton | Bitumen | Dämmung; 400; bitumen:4 / pir:246 / concrete:150
            ROOF; Roof; Sandwich panel=100; 100; steel:0.5 / pir:100:bonded / steel:0.4:bonded
            GLAZING; Systemelement:Glas 4/16/4; Glas - klar; 24; glass:4 / air:16 / glass:4
            GLAZING; Vitrage 44.2-16Ar-6; ''; 200; laminated-glass:8.76 / air:16 / glass:6
            GLAZING; Dachfenster; Kunststoff - grau 70-70-70 | Glas - Isolierverglasung; 200; glass:4 / air:16 / glass:4
            GLAZING; Rooflight; Aluminium | Polycarbonate | Glass; 200; polycarbonate:3
            GLAZING; Acrylic rooflight; Glass=10; 10; acrylic:3
            GLAZING; Glazed; Glass=25; 25; glass:6 / air:12 / glass:6
            GLAZING; Glazed; Glass; 10; glass:10
            """)
    void namesAndBodiesFillInWhatLayersDoNotSay(Kind kind, String type, String materials, double mm, String layers) {
        assertThat(reader.read(List.of(item(kind, type, materials, mm, 0)))
                        .construction()
                        .text())
                .isEqualTo(layers);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            Plain; Metal Stud Layer=45 | Gypsum Wall Board=12; air:445 / plasterboard:12
            Gipskarton Lochraster 15 mm; Gipskarton=15; air:400 / perforated-board:15
            ACT; Default=36 | Ceiling Tile 600 x 600=16; air:436 / ceiling-tile:16
            Gypsum; Gypsum; air:400 / plasterboard:12.5
            Ceiling finish; ''; air:400 / ceiling-tile:15
            """)
    void aCeilingHangsBelowItsMeasuredVoid(String type, String layers, String expected) {
        List<StackItem> stack =
                List.of(item(Kind.ROOF, "Roof", "Steel=0.7", 1, 401), item(Kind.CEILING, type, layers, 50, 0));

        assertThat(reader.read(stack).construction().text()).isEqualTo("steel:0.7 / " + expected);
    }

    @Test
    void anOpenOrUnknownCeilingMayStopNothing() {
        StackItem steel = item(Kind.ROOF, "Roof", "Steel=0.7", 1, 400);

        assertThat(reader.read(List.of(steel, item(Kind.CEILING, "Timber slats", "Oak=20", 20, 0)))
                        .construction()
                        .text())
                .isEqualTo("steel:0.7");
        assertThat(reader.read(List.of(steel, item(Kind.CEILING, "Ceiling", "", 20, 0)))
                        .alternatives())
                .extracting(Construction::text)
                .containsExactly("steel:0.7");
    }

    @ParameterizedTest
    @CsvSource({"0, 2200", "1, 2200", "2400, 2400", "800, 800", "24000, 2200"})
    void onlyAPlausibleDensityCounts(int stated, double used) {
        Layer slab = reader.read(roof("Concrete=200@" + stated))
                .construction()
                .layers()
                .get(0);

        assertThat(slab.material().densityKgM3()).isEqualTo(used);
    }

    @Test
    void layersThatTheBodyCannotHoldAreDoubted() {
        Assembly assembly = reader.read(List.of(item(Kind.ROOF, "Roof", "Bitumen=4 | Concrete=200", 10, 0)));

        assertThat(assembly.basis()).isEqualTo(Basis.ASSUMED);
        assertThat(assembly.alternatives().get(0).text()).isEqualTo("bitumen:4 / concrete:10");
    }

    @ParameterizedTest
    @CsvSource({"Metal roof, Concrete=200", "Stone Street roof, ''", "Green roof, ''"})
    void aNameThatMayMisleadKeepsTheLoudestInReach(String type, String layers) {
        assertThat(reader.read(List.of(item(Kind.SLAB, type, layers, 200, 0))).alternatives())
                .extracting(Construction::text)
                .containsExactly("aluminium:0.9:trapezoidal=35x200");
    }

    @Test
    void layersThatTwoElementsShareCountOnce() {
        StackItem part = item(Kind.ROOF, "Part", "Bitumen=4 | Plywood=18", 11, 0);
        StackItem upper = item(Kind.SLAB, "Floor", "Gypsum=16 | Rock wool=100", 116, 0);
        StackItem lower = item(Kind.SLAB, "Ceiling", "Rock wool=100 | Gypsum=16", 116, 0);

        assertThat(reader.read(List.of(part, part, upper, lower)).construction().layers())
                .extracting(layer -> layer.material().id())
                .containsExactly("bitumen", "plywood", "mineral-wool", "plasterboard");
    }

    @Test
    void indoorsTheUnknownIsASlabThatMayBeATimberFloor() {
        Assembly floor = reader.readIndoors(List.of(item(Kind.SLAB, "Floor", "Solid=150", 150, 0)));

        assertThat(floor.construction().text()).isEqualTo("concrete:150");
        assertThat(floor.alternatives().get(0).text()).startsWith("chipboard");
        assertThat(reader.indoorDiagnostics()).extracting(Diagnostic::code).containsExactly("build-up-assumed");
    }

    @Test
    void noiseInTheMeasurementsChangesNothing() {
        for (double voidMm : new double[] {5, 345, 500, 525, 1000, 1125}) {
            StackItem ceiling = item(Kind.CEILING, "Ceiling", "Gypsum=12.5", 12.5, 0);

            assertThat(reader.read(List.of(item(Kind.ROOF, "Roof", "Beton", 202.5 - 1e-4, voidMm - 1e-4), ceiling)))
                    .isEqualTo(reader.read(
                            List.of(item(Kind.ROOF, "Roof", "Beton", 202.5 + 1e-4, voidMm + 1e-4), ceiling)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ROOF", "GLAZING"})
    void theUncertaintyOfAnUnknownReachesEveryCommonConstruction(Kind kind) {
        RainCalculator calculator = RainCalculator.from(Setting.EMPTY);
        Construction loudest = reader.read(List.of(item(kind, "Type 1", "", 300, 0)))
                .alternatives()
                .get(0);
        RoofNoise worst = calculator.predict(loudest, new Exposure(0, 0));
        for (NamedConstruction named : Catalogue.standard().constructions()) {
            Material skin = named.construction().layers().get(0).material();
            boolean glazing = skin.kind() == Material.Kind.GLASS
                    || skin.kind() == Material.Kind.PLASTIC
                    || skin.id().equals("etfe");
            if (skin.kind() != Material.Kind.AIR && glazing == (kind == Kind.GLAZING)) {
                assertThat(calculator
                                .predict(named.construction(), new Exposure(0, 0))
                                .intensity()
                                .rainDbA())
                        .as(named.id())
                        .isLessThanOrEqualTo(worst.intensity().rainDbA() + worst.uncertaintyDb());
            }
        }
    }

    @Test
    void anyStackGivesLayersThatCanBeCalculatedAndWrittenDown() {
        List<String> words = new ArrayList<>(
                List.of("Default", "x", "4/16/4", "35/200", "0.5 mm", "900cm", "Concrete", "Glass", "Steel"));
        DataRow.ofResource(MaterialNames.class, "material-words.csv")
                .forEach(row -> words.add(row.text("words").split("\\|")[0].replace("*", "")));
        double[] sizes = {0, 0.001, 0.4, 1, 6, 12.5, 40, 90, 200, 600, 200_000};
        RainCalculator calculator = RainCalculator.from(Setting.group("rain", "test", Map.of("model", "sea")));
        Random random = new Random(1);
        Supplier<String> name = () -> words.get(random.nextInt(words.size()))
                + (random.nextBoolean() ? "" : " " + words.get(random.nextInt(words.size())));
        for (int trial = 0; trial < 1500; trial++) {
            List<StackItem> stack = new ArrayList<>();
            for (int left = random.nextInt(3); left >= 0; left--) {
                boolean sized = random.nextBoolean();
                String layers = Stream.generate(
                                () -> name.get() + (sized ? "=" + sizes[random.nextInt(sizes.length)] : ""))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(" | "));
                Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
                stack.add(item(
                        kind,
                        name.get(),
                        layers,
                        sizes[random.nextInt(sizes.length)],
                        left * sizes[random.nextInt(sizes.length)]));
            }
            // Ceilings alone are no wall or floor, and an open one is rightly read as nothing.
            boolean carries = stack.stream().anyMatch(item -> item.element().kind() != Kind.CEILING);
            for (Assembly assembly :
                    carries ? List.of(reader.read(stack), reader.readIndoors(stack)) : List.of(reader.read(stack))) {
                Construction construction = assembly.construction();
                assertThat(assembly.origins()).hasSameSizeAs(construction.layers());
                assertThat(construction.massKgM2()).as("%s", stack).isPositive();
                assertThat(LayerSyntax.parseAll(construction.text(), Catalogue.standard()))
                        .hasSameSizeAs(construction.layers());
                for (Construction other : trial % 8 == 0
                        ? Stream.concat(Stream.of(construction), assembly.alternatives().stream())
                                .toList()
                        : List.<Construction>of()) {
                    assertThat(calculator
                                    .predict(other, new Exposure(0, 0))
                                    .intensity()
                                    .rainDbA())
                            .as(other.text())
                            .isLessThan(130);
                }
            }
        }
    }

    @Test
    void aSheetThatIsDrawnWithItsRibsIsProfiled() {
        StackItem sheet = Stacks.item(Kind.ROOF, "Roof", "Steel", 0.7, 0).withRibs();

        assertThat(reader.read(List.of(sheet)).construction().layers())
                .extracting(Layer::text)
                .containsExactly("steel:0.7:trapezoidal=35x200");
    }
}
