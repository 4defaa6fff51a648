package org.raincheck.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.raincheck.assembly.Stacks.ROOM;
import static org.raincheck.assembly.Stacks.item;
import static org.raincheck.assembly.Stacks.reader;
import static org.raincheck.assembly.Stacks.roof;
import static org.raincheck.assembly.Stacks.rule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.building.Element.Kind;
import org.raincheck.building.Identity;
import org.raincheck.building.StackItem;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.spectrum.Bands;

class RulesTest {
    private static final StackItem ROOF = item(Kind.ROOF, "Roof", "Steel=0.7", 1, 400);
    private static final StackItem CEILING = item(Kind.CEILING, "Ceiling", "Plasterboard=12.5", 12.5, 0);
    private static final List<StackItem> STACK = List.of(ROOF, CEILING);

    @ParameterizedTest(name = "{0}: {1} {2}")
    @CsvSource(delimiter = ';', textBlock = """
            Roof; layers; zinc:0.7; zinc:0.7 / air:400 / plasterboard:12.5
            id-Roof; construction; concrete-slab; concrete:150 / air:400 / plasterboard:12.5
            *; layers; zinc:0.7; zinc:0.7 / air:400 / plasterboard:12.5
            ceil*; below; plasterboard:15; steel:0.7 / air:400 / plasterboard:12.5 / plasterboard:15
            Roof; above; gravel:50; gravel:50 / steel:0.7 / air:400 / plasterboard:12.5
            Roof; damping; damping-sheet:2; steel:0.7 / damping-sheet:2:bonded / air:400 / plasterboard:12.5
            Roof; absorber; mineral-wool:100; steel:0.7 / air:300 / mineral-wool:100 / plasterboard:12.5
            room-id; absorber; mineral-wool:900; steel:0.7 / air:1 / mineral-wool:399 / plasterboard:12.5
            Classroom; ceiling; plasterboard-ceiling-resilient; steel:0.7 / air:350:resilient-hangers / mineral-wool:50 / plasterboard:12.5
            Roof; ceiling; none; steel:0.7
            """)
    void aRuleChangesWhatItNamesAndLeavesTheRest(String match, String key, String value, String layers) {
        AssemblyReader reader = reader(rule("assemblies", match, key, value));

        assertThat(reader.read(STACK, ROOM).construction().text()).isEqualTo(layers);
        assertThat(reader.unusedRules()).isEmpty();
    }

    @Test
    void aRuleCanReplaceTheWholeStack() {
        Assembly assembly = reader(rule("assemblies", "Roof", "layers", "zinc:0.7", "replaces", "Stack"))
                .read(STACK);

        assertThat(assembly.construction().text()).isEqualTo("zinc:0.7");
        assertThat(assembly.origins().get(0).material()).isEqualTo(Origin.SETTINGS);
    }

    @Test
    void aConstructionCountsOnceThoughItsRulePicksTwoElements() {
        List<StackItem> stack =
                List.of(item(Kind.COVERING, "Roof skin", "", 5, 0), item(Kind.SLAB, "Roof deck", "", 100, 0));

        assertThat(reader(rule("assemblies", "Roof*", "layers", "plywood:18"))
                        .read(stack)
                        .construction()
                        .text())
                .isEqualTo("plywood:18");
    }

    @Test
    void aRuleForAWholeRoofHoldsForItsSlabs() {
        Element slab = ROOF.element();
        Identity whole = new Identity(0, 7, "whole-id", "Main roof", "", "", "IfcRoof");
        Element part = new Element(slab.identity(), slab.kind(), slab.layers(), Map.of(), slab.bounds(), whole, false);

        assertThat(reader(rule("assemblies", "whole-id", "layers", "lead:2"))
                        .read(List.of(new StackItem(part, 0, 0)))
                        .construction()
                        .text())
                .isEqualTo("lead:2");
    }

    @ParameterizedTest
    @CsvSource({"Roof*, concrete:150, glass:6", "Rooflight, concrete:150, concrete:150", "Roof*, acrylic:3, acrylic:3"})
    void onlyItsFullNameMakesARooflightOpaque(String match, String stated, String layers) {
        List<StackItem> light = List.of(item(Kind.GLAZING, "Rooflight", "Glass=6", 6, 0));

        assertThat(reader(rule("assemblies", match, "layers", stated))
                        .read(light)
                        .construction()
                        .text())
                .isEqualTo(layers);
    }

    @Test
    void aRoomsCeilingSparesItsRooflightsAndOtherRooms() {
        AssemblyReader reader = reader(rule("assemblies", "room-id", "ceiling", "tile-ceiling"));
        Identity other = new Identity(0, 2, "other-id", "1.02", "", "", "IfcSpace");

        assertThat(reader.read(roof("Steel=0.7"), ROOM).construction().layers()).hasSize(3);
        assertThat(reader.read(roof("Steel=0.7"), other).construction().layers())
                .hasSize(1);
        assertThat(reader.read(List.of(item(Kind.GLAZING, "Light", "Glass=6", 6, 0)), ROOM)
                        .construction()
                        .layers())
                .hasSize(1);
    }

    @Test
    void laterRulesWinOverEarlierOnesAndAllOverTheModelsInputs() {
        Element stated = Stacks.withInputs(ROOF.element(), Map.of("Layers", "lead:2", "Size", "1x2"));
        List<StackItem> stack = List.of(new StackItem(stated, 0, 0));
        Construction ruled = reader(
                        rule("assemblies", "id-Roof", "layers", "zinc:0.7"),
                        rule("assemblies", "R*", "construction", "concrete-slab"))
                .read(stack)
                .construction();

        assertThat(reader().read(stack).construction().text()).isEqualTo("lead:2");
        assertThat(reader().read(stack).origins().get(0).material()).isEqualTo(Origin.INPUT_PROPERTY);
        assertThat(ruled.text()).isEqualTo("concrete:150");
        assertThat(ruled.size().text()).isEqualTo("1x2");
    }

    @Test
    void laboratoryDataKeepsTheModelledCeiling(@TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("Hz,LI\n");
        for (int band = 0; band < Bands.COUNT; band++) {
            table.append(Bands.nominalHz(band)).append(",50\n");
        }
        Path file = Files.writeString(folder.resolve("test.csv"), table);
        Assembly assembly = reader(rule("assemblies", "Roof", "laboratory", file.toString()))
                .read(STACK);

        assertThat(assembly.basis()).isEqualTo(Basis.MEASURED);
        assertThat(assembly.construction().text()).startsWith("tested").endsWith("air:400 / plasterboard:12.5");
    }

    @Test
    void aSlipInTheModelsInputsIsAGapAndNoRefusal() {
        List<StackItem> stack =
                List.of(new StackItem(Stacks.withInputs(ROOF.element(), Map.of("Layers", "steal:1")), 0, 0));

        assertThat(reader().diagnostics(stack, ROOM)).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.GAP);
            assertThat(found.finding()).contains("Raincheck_Input", "Did you mean steel?");
        });
    }

    @Test
    void aMaterialRuleSettlesAPlaceholder() {
        Assembly slab =
                reader(rule("materials", "Solid*", "material", "concrete")).read(roof("Solid 397=200"));
        Assembly sheet = reader(rule("materials", "Aluminium", "layers", "aluminium:1.2:standing-seam"))
                .read(roof("Aluminium=200"));
        Assembly gauge =
                reader(rule("materials", "Trapez*", "thickness", "0,88")).read(roof("Trapezblech=40"));

        assertThat(List.of(slab, sheet, gauge))
                .extracting(assembly -> assembly.construction().text(), Assembly::basis)
                .containsExactly(
                        tuple("concrete:200", Basis.MODELLED),
                        tuple("aluminium:1.2:standing-seam=65x400", Basis.MODELLED),
                        tuple("steel:0.88:trapezoidal=40x200", Basis.MODELLED));
    }

    @Test
    void rulesThatPickNothingOrCannotWorkAreReported() {
        AssemblyReader reader = reader(
                rule("assemblies", "Rooof", "layers", "zinc:1"),
                rule("assemblies", "Roof", "absorber", "mineral-wool:50"),
                rule("materials", "Unobtainium", "material", "steel"));

        assertThat(reader.diagnostics(roof("Steel=0.7"), ROOM))
                .extracting(Diagnostic::code)
                .containsExactly("absorber-without-void");
        assertThat(reader.unusedRules()).extracting(Diagnostic::code).containsExactly("match-unused", "match-unused");
    }

    @Test
    void anAmbiguousGlobalIdIsRefused() {
        AssemblyReader reader = reader(rule("assemblies", "id-Roof", "layers", "zinc:1"));
        Element roof = ROOF.element();
        Element twin = new Element(
                new Identity(0, 99, "id-Roof", "", "", "Twin", "IfcSlab"),
                roof.kind(),
                roof.layers(),
                Map.of(),
                roof.bounds());
        reader.read(STACK);

        assertThatThrownBy(() -> reader.read(List.of(new StackItem(twin, 0, 0))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("several elements");
    }

    @ParameterizedTest
    @CsvSource({
        "assemblies, layer, zinc:1, Did you mean layers",
        "assemblies, replaces, stack, needs construction",
        "assemblies, absorber, steel:1, must be porous",
        "materials, material, concret, Did you mean concrete"
    })
    void aSlipInTheSettingsIsRefused(String section, String key, String value, String message) {
        assertThatThrownBy(() -> reader(rule(section, "*", key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
