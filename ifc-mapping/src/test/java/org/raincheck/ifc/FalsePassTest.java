package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.across;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.classroom;
import static org.raincheck.ifc.Mapped.codes;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;
import static org.raincheck.ifc.Mapped.stacks;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.building.Building;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** Models that would come out too quiet if they were taken at their word. */
class FalsePassTest {
    private final BoxRoom box = Mapped.box();
    private final Level level = box.level();

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.6, 1.1})
    void aMemberThatClosesAGapIsRainedOn(double widthM) {
        box.roof().body(Solid.box(0, 0, 3, 4, 7, 0.2));
        level.roofSlab("East", Solid.box(4 + widthM, 0, 3, 4 - widthM, 7, 0.2)).layers(layer("Concrete", 200));
        level.beam("Gutter", Solid.box(4, 0, 3.1, widthM, 7, 0.001)).materials("Steel");

        assertThat(classroom(box).patches())
                .filteredOn(patch -> Mapped.names(patch.stack()).equals(List.of("Gutter")))
                .singleElement()
                .satisfies(patch -> assertThat(patch.planAreaM2()).isCloseTo(7 * widthM, CLOSE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0007, 0.02, 0.06})
    void aDoubledSheetCountsOnce(double apartM) {
        box.roof().body(across(3, 0.0007)).layers(layer("Steel", 0.7));
        level.roofSlab("Copy", across(3 + apartM, 0.0007)).layers(layer("Steel", 0.7));

        assertThat(stacks(classroom(box))).containsExactly(List.of("Copy"));
        assertThat(codes(classroom(box).diagnostics())).containsExactly("doubled-element");
    }

    @ParameterizedTest
    @CsvSource({"0.09,1", "0.1,2"})
    void slatsKeepNothingOutButPlanksDo(double slatM, int elements) {
        for (int slat = 0; slat < 80; slat++) {
            level.ceiling("Slat", Solid.box(0.1 * slat, 0, 2.6, slatM, 7, 0.02));
        }

        assertThat(stacks(classroom(box)))
                .isNotEmpty()
                .allSatisfy(stack -> assertThat(stack).hasSize(elements));
    }

    @Test
    void aLightRoofInThePlaceOfAHeavyOneIsAGapButTheEngineersSlabIsNot() {
        Part other = level.roofSlab("Other", across(3.1, 0.1)).layers(layer("Sandwich panel", 100));
        assertThat(gaps(classroom(box))).containsExactly("overlapping-elements");

        other.layers(layer("Concrete C30/37", 100));
        assertThat(gaps(classroom(box))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,2", "1,4.5", "40,3.2"})
    void aRooflightUnderOverOrBesideItsRoofIsAGap(double xM, double zM) {
        level.window("Light", Solid.box(xM, 1, zM, 2, 2, 0.03)).predefinedType("SKYLIGHT");

        assertThat(gaps(classroom(box))).contains("misplaced-rooflight");
    }

    @Test
    void aLostElementAndAFileApartKeepRoomsFromPassing() {
        ModelBuilder apart = new ModelBuilder("Rooflights").movedTo(300, 0);
        apart.storey("Ground floor", 0).plate("Pane", across(3.2, 0.01));
        assertThat(gaps(room(building(box.model().text(), apart.text()), "1"))).containsExactly("model-incomplete");

        level.window("Lost", Solid.box(1, 1, 3.2, 2, 2, 0.03));
        assertThat(gaps(room(building(box.model().text().replaceAll("#\\d+= ?IFCWINDOW\\(.*", "")), "1")))
                .containsExactly("model-incomplete");
    }

    @Test
    void aSpaceDrawnThroughItsRoofHoldsOnlyTheAirBelow() {
        box.space().body(across(0, 7));

        assertThat(classroom(box).volumeM3()).isCloseTo(168, CLOSE);
        assertThat(classroom(box).drawnVolumeM3()).isCloseTo(392, CLOSE);
    }

    @Test
    void aSpaceLeftOnTheFloorBelowIsAGap() {
        Level upper = box.model().storey("Upper", 3.2);
        upper.space("2", "Office", across(-3.2, 3));
        upper.roofSlab("Top", across(3, 0.001));

        assertThat(gaps(room(building(box.model()), "2"))).containsExactly("space-off-storey");
    }

    @Test
    void aSpaceThatIsOnlyAssignedToTheWrongStoreyIsAssessed() {
        box.model().storey("Upper", 3.2).space("2", "Office", Solid.box(4, 0, -3.2, 4, 7, 3));
        box.space().body(Solid.box(0, 0, 0, 4, 7, 3));

        Room office = room(building(box.model()), "2");

        assertThat(gaps(office)).isEmpty();
        assertThat(office.roofPlanAreaM2()).isCloseTo(28, CLOSE);
    }

    @Test
    void roomsAcrossOneAnotherAreGaps() {
        box.space().body(Solid.box(0, 0, 0, 5, 7, 3));
        level.space("2", "Office", Solid.box(3, 0, 0, 5, 7, 3));

        assertThat(building(box.model()).rooms())
                .hasSize(2)
                .allSatisfy(room -> assertThat(gaps(room)).containsExactly("spaces-overlap"));
    }

    @Test
    void treadsAreNoRoof() {
        box.roof().body(null).input("Role", "ignore");
        for (int step = 0; step < 8; step++) {
            level.floor("Tiles", Solid.box(0.3 * step, 0, 2 + 0.17 * step, 0.3, 7, 0.06));
        }

        assertThat(classroom(box).patches()).isEmpty();
        assertThat(gaps(classroom(box))).containsExactly("no-roof");
    }

    @Test
    void rainDoesNotPassThroughOpenStoreys() {
        box.roof().predefinedType("FLOOR");
        level.floor("Deck", across(6, 0.2));
        level.roofSlab("Top", across(9, 0.2));

        assertThat(classroom(box).patches()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Pset_SlabCommon,Status,DEMOLISH",
        "Pset_SlabCommon,Status,TEMPORARY",
        "AC_Pset_RenovationAndPhasing,Renovation Status,To Be Demolished",
        "Phasing,Phase Demolished,New Construction"
    })
    void whatGoesIsNeitherRoofNorSource(String set, String property, String value) {
        level.floor("Old", across(3.2, 0.2)).property(set, property, value);
        level.pump("Old pump", Solid.box(1, 1, 0, 1, 1, 1)).property(set, property, value);
        box.roof().property(set, property, property.startsWith("Phase") ? "None" : "EXISTING");

        Building building = building(box.model());

        assertThat(stacks(room(building, "1"))).containsExactly(List.of("Roof"));
        assertThat(building.services().appliances()).isEmpty();
        assertThat(codes(building.diagnostics())).containsExactly("demolished-or-temporary");
    }

    @Test
    void partsTakeTheirOwnLayersFromTheirWhole() {
        box.roof().body(null).layers(layer("Steel", 1), layer("Mineral wool", 100), layer("Plywood", 18));
        level.layerOf(box.roof(), "Component 1", across(3.118, 0.001));
        level.layerOf(box.roof(), "Component 2", across(3.018, 0.1));
        level.layerOf(box.roof(), "Component 3", across(3, 0.018));

        assertThat(classroom(box).patches().get(0).stack())
                .flatExtracting(item -> item.element().layers())
                .extracting(ModelLayer::materialName)
                .containsExactly("Steel", "Mineral wool", "Plywood");
    }

    @Test
    void theRoofOverTwoGalleriesSoundsIntoTheirHall() {
        BoxRoom hall = Mapped.box();
        hall.space().body(Solid.box(0, 0, 0, 8, 7, 9));
        hall.roof().body(across(9, 0.2));
        hall.level().floor("First gallery", Solid.box(0, 0, 2.8, 5, 7, 0.2));
        hall.level().floor("Second gallery", Solid.box(0, 0, 5.8, 5, 7, 0.2));

        assertThat(building(hall.model()).rooms().get(0).patches().stream()
                        .mapToDouble(RoofPatch::planAreaM2)
                        .sum())
                .isCloseTo(56, CLOSE);
    }

    @Test
    void aCeilingThatIsDemolishedInSpanishIsLeftOut() {
        BoxRoom room = Mapped.box();
        Part ceiling = room.ceiling(0.3);
        ceiling.property("Proceso por fases", "Fase de derribo", "Ninguno");
        assertThat(stacks(building(room.model()).rooms().get(0))).containsExactly(List.of("Roof", "Ceiling"));

        ceiling.property("Proceso por fases", "Fase de derribo", "Fase 2");
        assertThat(stacks(building(room.model()).rooms().get(0))).containsExactly(List.of("Roof"));
    }
}
