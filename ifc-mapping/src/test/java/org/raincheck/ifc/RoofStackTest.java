package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.across;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.classroom;
import static org.raincheck.ifc.Mapped.codes;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;
import static org.raincheck.ifc.Mapped.stacks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.building.Element;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.StackItem;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** The ways in which real files express what is over a top room. */
class RoofStackTest {
    private final BoxRoom box = box();
    private final Level level = box.level();

    @Test
    void aBoxHasOnePatch() {
        Room room = classroom(box);

        assertThat(room.floorAreaM2()).isCloseTo(56, CLOSE);
        assertThat(room.volumeM3()).isCloseTo(168, CLOSE);
        assertThat(room.diagnostics()).isEmpty();
        assertThat(room.patches()).singleElement().satisfies(patch -> {
            assertThat(patch.planAreaM2()).isCloseTo(56, CLOSE);
            assertThat(patch.slopeDeg()).isZero();
            assertThat(patch.stack().get(0).thicknessM()).isEqualTo(0.2);
            assertThat(patch.outline().rings())
                    .singleElement()
                    .satisfies(ring -> assertThat(ring).hasSize(4));
        });
    }

    @Test
    void floorSlabsStackIntoOneRoof() {
        box.roof().predefinedType("FLOOR").property("Pset_SlabCommon", "IsExternal", false);
        level.floor("Insulation", across(3.2, 0.25));
        level.ceiling("Membrane", across(3.45, 0.005)).predefinedType("ROOFING");

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Membrane", "Insulation", "Roof"));
        assertThat(room.patches().get(0).stack())
                .extracting(StackItem::thicknessM, StackItem::voidInsideM)
                .containsExactly(tuple(0.005, 0.0), tuple(0.25, 0.0), tuple(0.2, 0.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.0, 2.4875, 3.0, 3.1, 6.0})
    void theVoidOverACeilingIsMeasuredWhereverTheSpaceEnds(double spaceHeightM) {
        box.ceiling(0.5);
        box.space().body(across(0, spaceHeightM));

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Roof", "Ceiling"));
        assertThat(room.patches().get(0).stack().get(0).voidInsideM()).isEqualTo(0.5);
        assertThat(Mapped.gaps(room)).isEmpty();
    }

    @Test
    void aRaftKeepsNothingOut() {
        level.ceiling("Raft", Solid.box(1, 1, 2.5, 4, 4, 0.04));

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof"));
        assertThat(codes(classroom(box).diagnostics())).containsExactly("free-hanging-ceiling");
    }

    @ParameterizedTest
    @CsvSource({"CEILING,2.4", "NOTDEFINED,3"})
    void aRaftMayBeAboveTheSpaceOrOfNoStatedType(String type, double spaceHeightM) {
        box.space().body(across(0, spaceHeightM));
        level.ceiling("Panel", Solid.box(1, 1, 2.6, 6, 6, 0.04)).predefinedType(type);

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof"));
    }

    @Test
    void aCeilingThatTheSpaceStepsDownToIsClosed() {
        box.space().body(Solid.section(0, 8, 0, 0, 7, 0, 7, 3, 4, 3, 4, 2.5, 0, 2.5));
        level.ceiling("Panel", Solid.box(0, 0, 2.5, 8, 4, 0.04));

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof", "Panel"), List.of("Roof"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PV panels", "Gitterrost"})
    void solarModulesAndGratingsDrawnAsSlabsShelterNothing(String name) {
        level.floor(name, Solid.box(0.5, 0.5, 3.5, 7, 6, 0.04)).materials("Glass");

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof"));
    }

    @Test
    void differentRoofsInOnePlaceAreReportedThoughNeitherHasAType() {
        level.roofSlab("Option B", across(3.05, 0.1)).materials("Steel");

        assertThat(codes(classroom(box).diagnostics())).containsExactly("overlapping-elements");
    }

    @Test
    void aProxyForTheRoofsFrameIsNoLayer() {
        level.proxy("Roof structure", across(2.6, 0.4)).materials("Concrete");

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof"));
    }

    @Test
    void aRoofRestsOnTheCrownsOfItsDeck() {
        level.floor("Deck", sheet(new double[] {0, 0.1, 0.13, 0.17}, new double[] {2.964, 2.964, 2.999, 2.999}));

        assertThat(stacks(classroom(box))).containsExactly(List.of("Roof", "Deck"));
        assertThat(classroom(box).patches().get(0).stack().get(0).voidInsideM()).isZero();
    }

    /** 1 mm thick, over the whole box, with these corners in every 200 mm. */
    private static Solid sheet(double[] alongM, double[] heightsM) {
        int corners = 35 * alongM.length + 1;
        double[] outline = new double[4 * corners];
        for (int i = 0; i < corners; i++) {
            int back = outline.length - 2 - 2 * i;
            int rib = i / alongM.length;
            outline[2 * i] = 0.2 * rib + alongM[i % alongM.length];
            outline[back] = outline[2 * i];
            outline[2 * i + 1] = heightsM[i % alongM.length];
            outline[back + 1] = outline[2 * i + 1] + 0.001;
        }
        return Solid.section(0, 8, outline);
    }

    @Test
    void theFlanksOfRibsAreNotThePitchOfTheRoof() {
        box.roof().body(sheet(new double[] {0, 0.1}, new double[] {3, 3.1}));

        assertThat(classroom(box).patches()).singleElement().satisfies(patch -> {
            assertThat(patch.slopeDeg()).isZero();
            assertThat(patch.stack().get(0).ribbed()).isTrue();
        });
    }

    @Test
    void aMezzanineBeamsAndFurnitureNeitherShieldNorCount() {
        box.space().body(across(0, 6));
        box.roof().body(across(6, 0.2));
        level.floor("Mezzanine", Solid.box(0, 0, 2.8, 3, 7, 0.2));
        level.beam("Beam", Solid.box(4, 0, 5.5, 0.3, 7, 0.5));
        level.furniture("Shelf", Solid.box(5, 0, 4, 2, 2, 0.05));
        level.proxy("Air handling unit", Solid.box(1, 1, 6.2, 3, 2, 0.8));

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Roof"));
        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
    }

    @Test
    void aPitchedRoofHasSlopeAspectAndTrueThickness() {
        box.roof().body(Solid.pitched(0, 0, 3, 8, 3.5, 30, 0.1));
        level.roofSlab("North", Solid.pitched(0, 3.5, 3 + 3.5 * Math.tan(Math.PI / 6), 8, 3.5, -30, 0.1));
        box.ceiling(0);

        List<RoofPatch> patches = classroom(box).patches();

        assertThat(patches)
                .extracting(RoofPatch::slopeDeg, RoofPatch::azimuthDeg)
                .containsExactlyInAnyOrder(tuple(30.0, 180.0), tuple(30.0, 0.0));
        assertThat(patches).allSatisfy(patch -> {
            assertThat(patch.wettedAreaM2()).isCloseTo(28 / Math.cos(Math.PI / 6), CLOSE);
            assertThat(patch.stack().get(0).thicknessM()).isEqualTo(0.1);
            assertThat(patch.stack().get(0).voidInsideM()).isCloseTo(1.75 * Math.tan(Math.PI / 6), CLOSE);
        });
    }

    @Test
    void aSpaceMayPierceItsRoof() {
        box.roof().body(Solid.pitched(0, 0, 0.3, 8, 7, 30, 0.1));

        Room room = classroom(box);

        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(codes(room.diagnostics())).containsExactly("space-through-roof");
    }

    @Test
    void aFinelyFacetedVaultGivesFewPatchesAndItsTrueArea() {
        int facets = 120;
        double[] section = new double[4 * (facets + 1)];
        for (int i = 0; i <= facets; i++) {
            double angle = Math.PI / 3 * i / facets - Math.PI / 6;
            int back = section.length - 2 - 2 * i;
            section[2 * i] = 3.5 + 7 * Math.sin(angle);
            section[2 * i + 1] = 7 * Math.cos(angle) - 3;
            section[back] = section[2 * i];
            section[back + 1] = section[2 * i + 1] + 0.1;
        }
        box.roof().body(Solid.section(0, 8, section));

        List<RoofPatch> patches = classroom(box).patches();

        assertThat(patches).hasSizeBetween(3, 9);
        assertThat(patches.stream().mapToDouble(RoofPatch::wettedAreaM2).sum())
                .isCloseTo(8 * 7 * Math.PI / 3, within(0.05));
    }

    @Test
    void aShellOfManyThousandTrianglesIsSampledToItsTrueArea() {
        int side = 100;
        double radiusM = 9;
        Random random = new Random(1);
        List<double[]> corners = new ArrayList<>();
        List<int[]> faces = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            double x = 9.0 * (i % side) / side - 4.5 + 0.03 * random.nextDouble();
            double y = 8.0 * row / side - 4 + 0.03 * random.nextDouble();
            corners.add(new double[] {4 + x, 3.5 + y, Math.sqrt(radiusM * radiusM - x * x - y * y) - 3});
            if (i % side > 0 && row > 0) {
                faces.add(new int[] {i, i - 1, i - side});
                faces.add(new int[] {i - 1, i - side - 1, i - side});
            }
        }
        box.roof().body(Solid.faceted(corners, faces));
        double expectedM2 = 0;
        for (double x = -3.95; x < 4; x += 0.1) {
            for (double y = -3.45; y < 3.5; y += 0.1) {
                expectedM2 += 0.01 * radiusM / Math.sqrt(radiusM * radiusM - x * x - y * y);
            }
        }

        Room room = classroom(box);

        assertThat(room.roofPlanAreaM2()).isCloseTo(56, within(0.1));
        assertThat(room.patches().stream().mapToDouble(RoofPatch::wettedAreaM2).sum())
                .isCloseTo(expectedM2, within(0.3));
        assertThat(room.patches()).hasSizeLessThan(40);
    }

    @Test
    void aPartOfARoofTakesItsLayersAndCountsOnce() {
        Part whole = level.roof("Whole", null)
                .layers(layer("Tiles", 20), layer("Timber", 180).withDensity(450));
        box.roof().layers().predefinedType("NOTDEFINED").partOf(whole);

        for (Solid body : new Solid[] {null, across(3, 0.2)}) {
            whole.body(body);
            Room room = classroom(box);

            assertThat(room.diagnostics()).isEmpty();
            assertThat(room.patches()).hasSize(1);
            assertThat(room.patches().get(0).stack()).singleElement().satisfies(item -> {
                assertThat(item.element().kind()).isEqualTo(Element.Kind.ROOF);
                assertThat(item.element().layers())
                        .containsExactly(
                                new ModelLayer("Tiles", "", 0.02, null), new ModelLayer("Timber", "", 0.18, 450.0));
            });
        }
    }

    @Test
    void twoElementsInOnePlaceDoNotAddUp() {
        level.floor("Other option", across(3, 0.2)).type("Slab 200");

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Roof"));
        assertThat(codes(room.diagnostics())).containsExactly("overlapping-elements");
    }

    @Test
    void aCanopyDoesNotQuietenTheRoofBelowIt() {
        level.floor("Balcony", Solid.box(0, 0, 6, 8, 3, 0.2));

        Room room = classroom(box);

        assertThat(stacks(room)).containsExactly(List.of("Roof"));
        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(codes(room.diagnostics())).containsExactly("canopy-ignored");
    }

    @Test
    void aProxyIsTheRoofWhereNothingElseIs() {
        box.roof().input("Role", "ignore");
        Part proxy = level.proxy("Object 7", across(3.3, 0.1));

        assertThat(stacks(classroom(box))).containsExactly(List.of("Object 7"));
        assertThat(codes(classroom(box).diagnostics())).containsExactly("unclassified-roof");

        proxy.input("role", "Glazing");
        assertThat(classroom(box).glazedPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(classroom(box).diagnostics()).isEmpty();
    }

    @Test
    void anInputOnTheElementBeatsOneOnItsTypeAndAMisspeltOneIsReported() {
        box.roof().type("Warm roof").typeProperty("Raincheck_Input", "Role", "ignore");
        assertThat(gaps(classroom(box))).containsExactly("no-roof");

        box.roof().input("ROLE", "rof");
        assertThat(gaps(classroom(box))).isEmpty();
        assertThat(building(box.model()).diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.finding()).contains("Did you mean roof?"));
    }
}
