package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.across;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.classroom;
import static org.raincheck.ifc.Mapped.codes;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Building;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;

/** No room is quiet by accident, and none is in doubt for a sliver. */
class GapTest {
    private final BoxRoom box = box();
    private final Level level = box.level();

    /** The only extrusion of this depth becomes a kind of solid that no engine knows. */
    private Building withUnreadable(String depth) {
        String text = box.model().text();
        String damaged = text.replaceFirst(
                "IFCEXTRUDEDAREASOLID(\\([^;]*," + Pattern.quote(depth) + "\\);)", "IFCMYSTERYSOLID$1");
        assertThat(damaged).isNotEqualTo(text);
        return building(damaged);
    }

    @Test
    void aCeilingAloneIsNoRoof() {
        box.roof().body(Solid.box(20, 0, 3, 8, 7, 0.2));
        box.ceiling(0.2);

        assertThat(gaps(classroom(box))).containsExactly("no-roof");
        assertThat(classroom(box).patches()).isEmpty();
    }

    @Test
    void aMissingPartIsMeasured() {
        box.roof().body(Solid.box(0, 0, 3, 7, 7, 0.2));

        Room room = classroom(box);

        assertThat(room.roofPlanAreaM2()).isCloseTo(49, CLOSE);
        assertThat(gaps(room)).containsExactly("no-roof");
        assertThat(room.diagnostics().get(0).finding()).contains("7.0 m² of the 56.0 m²");
    }

    @Test
    void anOpeningThatNothingFills() {
        box.roof().opening(Solid.box(1, 1, 2.9, 0.6, 0.6, 0.5));

        assertThat(gaps(classroom(box))).containsExactly("empty-roof-opening");
    }

    @Test
    void jointsPipesAndBeamsBetweenSlabsAreNoHoles() {
        box.roof().body(Solid.box(0.02, 0, 3, 3.98, 7, 0.2)).opening(Solid.cylinder(1, 1, 2.9, 0.08, 0.5));
        level.beam("Beam", Solid.box(4, 0, 2.7, 0.4, 7, 0.5));
        level.roofSlab("East", Solid.box(4.4, 0, 3, 3.6, 7, 0.2));

        Room room = classroom(box);

        assertThat(room.diagnostics()).isEmpty();
        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
    }

    @Test
    void planksExportedAsBeamsAreNoRoof() {
        box.roof().body(Solid.box(0, 0, 3, 5, 7, 0.2));
        level.beam("Plank", Solid.box(5, 0, 3, 3, 7, 0.2));

        assertThat(gaps(classroom(box))).containsExactly("no-roof");
    }

    @Test
    void aRoofWithoutABodyOverASlab() {
        box.roof().predefinedType("FLOOR");
        level.roof("Pitched roof", null);

        assertThat(gaps(classroom(box))).containsExactly("shapeless-roof-above");
    }

    @Test
    void anEmptyRoofBesideTheRealOneIsOnlyAWarning() {
        level.roof("Leftover", null);

        assertThat(gaps(classroom(box))).isEmpty();
        assertThat(codes(building(box.model()).diagnostics())).containsExactly("shapeless-roof");
    }

    @Test
    void anUnreadableRooflight() {
        level.window("Skylight", Solid.box(1, 1, 3.2, 1, 1, 0.0625));

        assertThat(gaps(room(withUnreadable("0.0625"), "1"))).containsExactly("unreadable-shape-above");
    }

    @Test
    void anUnreadableChairOrCeilingIsHarmless() {
        level.furniture("Chair", Solid.box(1, 1, 0, 1, 1, 0.625));
        level.ceiling("Ceiling", across(2.5, 0.0625));

        assertThat(gaps(room(withUnreadable("0.625"), "1"))).isEmpty();
        assertThat(gaps(room(withUnreadable("0.0625"), "1"))).isEmpty();
    }

    @Test
    void aModelWithoutSpacesSaysHowToExportThem() {
        ModelBuilder model = new ModelBuilder("Shed");
        model.storey("Ground", 0).roofSlab("Roof", across(3, 0.2));

        assertThat(building(model).diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.GAP);
            assertThat(found.remedy()).contains("Revit", "Archicad");
        });
    }

    @Test
    void duplicateGlobalIdsAreKeptAndWarnedOf() {
        level.space("2", "Copy", across(0, 3)).globalId(box.space().globalId());

        Building building = building(box.model());

        assertThat(building.rooms())
                .hasSize(2)
                .allSatisfy(room -> assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE));
        assertThat(codes(building.diagnostics())).containsExactly("duplicate-global-id");
    }
}
