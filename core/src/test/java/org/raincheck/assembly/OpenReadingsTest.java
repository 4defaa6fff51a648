package org.raincheck.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.assembly.Stacks.ROOM;
import static org.raincheck.assembly.Stacks.item;
import static org.raincheck.assembly.Stacks.reader;
import static org.raincheck.assembly.Stacks.roof;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.building.Element;
import org.raincheck.building.Element.Kind;
import org.raincheck.building.Outline;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.StackItem;
import org.raincheck.building.Storey;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;

/** What an element may be where the model does not say. */
class OpenReadingsTest {
    private final AssemblyReader reader = reader();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            Plaster=30 | Insulation=200 | Tiles=30; clay-tile:20 / pir:200 / plaster:30; mineral-wool:200
            Steel deck=0.9 | Vapour barrier=0 | Rock wool=180 | Membrane=1.5; pvc-membrane:1.5 / mineral-wool-board:180 / steel:0.9:trapezoidal=35x200; bitumen:1.5
            Slate=8 | Wood Framing Insulated=240 | Gypsum Board=20; slate:8 / mineral-wool:240:joists / plasterboard:20; pir:240:joists
            """)
    void aVagueNameLeavesItsLayerOpen(String drawn, String layers, String otherSense) {
        StackReading reading = reader.reading(roof(drawn), ROOM);

        assertThat(reading.assembly().construction().text()).isEqualTo(layers);
        assertThat(reading.assembly().basis()).isEqualTo(Basis.ASSUMED);
        assertThat(reading.open().values()).singleElement().satisfies(open -> {
            assertThat(open.scope()).isEqualTo(OpenScope.MATERIAL);
            assertThat(open.readings()).anyMatch(other -> other.layers().contains(otherSense));
        });
    }

    @ParameterizedTest(name = "{0} of {1} mm at {2}°")
    @CsvSource(delimiter = ';', textBlock = """
            ROOF; 400; 0; false; pvc-membrane; concrete; clay-tile
            ROOF; 400; 35; false; clay-tile; concrete; bitumen:7
            ROOF; 400; 35; true; clay-tile; pir:80:bonded; aluminium
            ROOF; 40; 0; false; steel; aluminium; concrete
            ROOF; 400; 0; true; pvc-membrane; concrete; aluminium
            SLAB; 200; 0; false; bitumen:4 / concrete; pvc-membrane; aluminium
            SLAB; 200; 35; false; clay-tile; pvc-membrane; bitumen:7
            """)
    void theReadingsOfAnUnknownRespectItsClassThicknessPitchAndLoad(
            Kind kind,
            double mm,
            double slopeDeg,
            boolean loadBearing,
            String likeliest,
            String possible,
            String ruledOut) {
        Element bare = Stacks.element(kind, "Type 1", "");
        List<StackItem> stack = List.of(new StackItem(
                new Element(bare.identity(), kind, List.of(), Map.of(), bare.bounds(), null, loadBearing),
                mm / 1000,
                0));
        List<String> readings =
                over(slopeDeg, stack).reading(stack, ROOM).open().values().iterator().next().readings().stream()
                        .map(OpenElement.Reading::layers)
                        .toList();

        assertThat(readings.get(0)).startsWith(likeliest);
        assertThat(readings)
                .anyMatch(layers -> layers.contains(possible))
                .noneMatch(layers -> layers.contains(ruledOut));
    }

    @Test
    void anElementWithoutMaterialIsWhatItsTypeIsElsewhereIfThatFitsItsBody() {
        List<StackItem> known = List.of(item(Kind.ROOF, "Type 1", "Bitumen=4 | Concrete=200", 204, 0));
        List<StackItem> twin = List.of(item(Kind.ROOF, "Type 1", "", 204, 0));
        List<StackItem> thinner = List.of(item(Kind.ROOF, "Type 1", "", 50, 0));

        assertThat(over(0, known).read(twin).construction().text()).isEqualTo("bitumen:4 / concrete:200");
        assertThat(over(0, known).read(thinner).basis()).isEqualTo(Basis.ASSUMED);
    }

    @Test
    void aMaterialOfTheUsersIsBuiltAsTheOneThatItIsLike() {
        Setting settings = new SettingsEdit(
                        "",
                        "",
                        Map.of(
                                "catalogue",
                                        Map.of("materials", List.of(Map.of("id", "my-quilt", "like", "mineral-wool"))),
                                "materials", List.of(Map.of("match", "Q", "material", "my-quilt"))))
                .applyTo(Setting.EMPTY);

        assertThat(AssemblyReader.from(settings, Catalogue.from(settings))
                        .read(roof("Bitumen=4 | Q=100 | Plywood=18"))
                        .construction()
                        .text())
                .isEqualTo("bitumen:4 / mineral-wool-board:100 / plywood:18");
    }

    @Test
    void anAnswerKeepsTheModelsDensity() {
        OpenElement open = reader.reading(roof("XY-12=5 | Concrete=100@800"), ROOM)
                .open()
                .values()
                .iterator()
                .next();

        assertThat(open.readings())
                .allSatisfy(reading -> assertThat(LayerSyntax.parseAll(reading.layers(), Catalogue.standard()))
                        .last()
                        .extracting(layer -> layer.material().densityKgM3())
                        .isEqualTo(800.0));
    }

    private static AssemblyReader over(double slopeDeg, List<StackItem> stack) {
        Room room = new Room(
                ROOM,
                Room.Kind.ROOM,
                new Storey("", 0),
                List.of(),
                Map.of(),
                56.0,
                168.0,
                Outline.NONE,
                null,
                List.of(new RoofPatch(stack, 56, slopeDeg, 0, null, Outline.NONE)),
                List.of());
        return AssemblyReader.from(Setting.EMPTY, Catalogue.standard(), List.of(room));
    }
}
