package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.classroom;
import static org.raincheck.ifc.Mapped.room;
import static org.raincheck.ifc.Mapped.stacks;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

class RooflightTest {
    private final BoxRoom box = box();
    private final Level level = box.level();

    private void assertGlazed(double areaM2) {
        Room room = classroom(box);
        assertThat(room.glazedPlanAreaM2()).isCloseTo(areaM2, CLOSE);
        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(room.diagnostics()).isEmpty();
        assertThat(room.patches()).allSatisfy(patch -> assertThat(patch.stack()).hasSize(1));
    }

    @Test
    void inAnOpening() {
        box.rooflight(1, 1, 2, 1.5);

        assertGlazed(3);
        assertThat(classroom(box).patches().get(0).outline().rings()).hasSize(2);
    }

    @Test
    void overAnOpeningThatItDoesNotFill() {
        box.roof().opening(Solid.box(1, 1, 2.9, 2, 1.5, 0.5));
        level.window("Window", Solid.box(1, 1, 3.2, 2, 1.5, 0.03));

        assertGlazed(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.0, 3.1, 3.2, 3.6})
    void inOrOnARoofThatIsNotCut(double levelM) {
        level.window("Window", Solid.box(1, 1, levelM, 2, 1.5, 0.03));

        assertGlazed(3);
    }

    @Test
    void withoutAShapeItIsAsLargeAsItsOpening() {
        box.rooflight(1, 1, 2, 1.5).body(null);

        assertGlazed(3);
    }

    @Test
    void aFrameWithoutAPaneIsGlazedAllOver() {
        level.window(
                "Frame", Solid.prism(3.2, 0.1, 1, 1, 3, 1, 3, 2.5, 2.9, 2.5, 2.9, 1.1, 1.1, 1.1, 1.1, 2.5, 1, 2.5));

        assertGlazed(3);
    }

    @Test
    void aSmallerPaneLeavesOnlyAJoint() {
        box.rooflight(1, 1, 2, 1.5).body(Solid.box(1.05, 1.05, 3.1, 1.9, 1.4, 0.03));

        assertGlazed(1.9 * 1.4);
    }

    @ParameterizedTest
    @CsvSource({"Glas 4/16/4,3", "Verre feuilleté,3", "Steel,0", "Glass wool,0", "Glaswol 190mm,0"})
    void aPlateIsGlazingOnlyIfItIsOfGlass(String material, double glazedM2) {
        box.roof().opening(Solid.box(1, 1, 2.9, 2, 1.5, 0.5));
        level.plate("Panel", Solid.box(1, 1, 3.2, 2, 1.5, 0.03)).materials(material);

        assertGlazed(glazedM2);
    }

    @Test
    void aProxyThatIsNamedAsOne() {
        level.proxy("Lichtkuppel 200x150", Solid.box(1, 1, 3.2, 2, 1.5, 0.3));

        assertGlazed(3);
    }

    @Test
    void anUprightWindowOrBalustradeIsNone() {
        level.window("Clerestory", Solid.box(1, 1, 3.2, 4, 0.1, 1));
        level.plate("Glass balustrade", Solid.box(1, 3, 3.2, 4, 0.02, 1.1));

        assertGlazed(0);
    }

    @Test
    void aCeilingThatRunsOnBelowItStays() {
        box.rooflight(1, 1, 2, 1.5);
        box.ceiling(0.3);

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof", "Ceiling"), List.of("Rooflight", "Ceiling"));
    }

    @ParameterizedTest
    @CsvSource({
        "plate,Translucent sheet,GRP",
        "slab,Rooflight,Plastic",
        "slab,Lichtband,GFK",
        "covering,Sheet,Polycarbonate",
        "beam,Sheet,Polycarbonate",
        "proxy,Type 1200,Polycarbonate"
    })
    void ofAnyClassOnAnUncutRoof(String drawnAs, String name, String material) {
        Solid sheet = Solid.box(1, 1, 3.2, 4, 3, 0.01);
        Part rooflight = switch (drawnAs) {
            case "plate" -> level.plate(name, sheet);
            case "slab" -> level.roofSlab(name, sheet);
            case "covering" -> level.ceiling(name, sheet).predefinedType("ROOFING");
            case "beam" -> level.beam(name, sheet);
            default -> level.proxy(name, sheet);
        };
        rooflight.materials(material);

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof"), List.of(name));
        assertThat(classroom(box).glazedPlanAreaM2()).isCloseTo(12, CLOSE);
    }

    @Test
    void glassBelowOrClearAboveTheRoofIsNone() {
        level.proxy("Lamp", Solid.box(1, 1, 2.9, 1, 1, 0.1)).materials("Glass");
        level.proxy("Module", Solid.box(3, 1, 3.35, 2, 1, 0.04)).materials("Glass");

        assertGlazed(0);
    }
}
