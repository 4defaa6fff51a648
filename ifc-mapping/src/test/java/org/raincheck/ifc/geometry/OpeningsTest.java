package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.step.ShapeCase.block;
import static org.raincheck.fixtures.step.Snippet.slab;
import static org.raincheck.ifc.geometry.Models.at;
import static org.raincheck.ifc.geometry.Models.opening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.raincheck.fixtures.step.Snippet;

class OpeningsTest {
    private static final String ROOF = slab(1, at("10 0 3"), block("0 0 0", "6,4,0.25"));
    private static final String HOLE = block("0 0 -1", "1,2,2");

    @Test
    void anOpeningIsCutWhereItsOwnPlacementPutsIt() {
        Models model = Models.of(ROOF, opening(1, at("15.5 1 3"), "Body", HOLE));

        assertThat(Gauge.volume(model.body())).isCloseTo(23 * 0.25, within(1e-9));
        assertThat(Gauge.volume(model.geometry().uncutBody(model.entity(1)))).isCloseTo(6, within(1e-9));
    }

    @Test
    void anOpeningOfTheWholeRoofCutsItsSlabOnceButNotItsWindow() {
        Models model = Models.of(
                ROOF,
                "#2=IFCROOF('id',$,$,$,$,$,$,$,$);",
                slab(3, at("11 1 3"), block("0 0 0", "1,2,0.1")).replace("IFCSLAB", "IFCWINDOW"),
                "[RelAggregates 'id',$,$,$,#2,(#1,#3)]",
                opening(2, at("11 1 3"), "Body", HOLE),
                opening(2, at("13 1 3"), "Body", HOLE),
                opening(1, at("11 1 3"), "Body", HOLE));

        assertThat(Gauge.volume(model.body())).isCloseTo(20 * 0.25, within(1e-9));
        assertThat(model.geometry().body(model.entity(2))).isEqualTo(Shape.NONE);
        assertThat(Gauge.volume(model.geometry().body(model.entity(3)))).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aReferenceOpeningIsAlreadyCut() {
        Shape roof =
                Models.of(ROOF, opening(1, at("11 1 3"), "Reference", HOLE)).body();

        assertThat(Gauge.volume(roof)).isCloseTo(6, within(1e-9));
    }

    @Test
    void anOpeningCutsAMereSurface() {
        String sheet = "[CurveBoundedPlane [Plane @],[Polyline (<0 0>,<6 0>,<6 4>,<0 4>)],()]";

        Shape roof = Models.of(slab(1, "$", sheet), opening(1, at("1 1 0"), "Body", HOLE))
                .body();

        assertThat(roof.solids()).noneMatch(Polyhedron::closed);
        assertThat(Gauge.area(roof)).isCloseTo(22, within(1e-9));
    }

    @Test
    void hundredsOfRooflightsStayWithinTheLimits() {
        List<String> lines = new ArrayList<>(List.of(slab(1, "$", block("0 0 0", "61,61,0.25"))));
        for (int i = 0; i < 400; i++) {
            lines.add(opening(1, at((1 + i % 20 * 3) + " " + (1 + i / 20 * 3) + " 0"), "Body", HOLE));
        }

        Shape roof = Models.of(lines.toArray(String[]::new)).body();

        assertThat(roof.problem()).isNull();
        assertThat(Gauge.areaInPlan(roof) / 2).isCloseTo(61 * 61 - 800, within(1e-6));
    }

    /** On a coarse grid nearly every face is flush with another, and counting cells gives the volume. */
    @Property(tries = 150, seed = "1")
    void flushAndOverlappingOpeningsLeaveTheCellsThatNoneCovers(@ForAll long seed) {
        Random random = new Random(seed);
        String axes = "{" + random.nextGaussian() + " " + random.nextGaussian() + " 1},{1 0.3 0}";
        String placement = "[LocalPlacement $,[Axis2Placement3D <400000 6000000 0>," + axes + "]]";
        List<String> lines = new ArrayList<>(List.of(Snippet.slab(1, placement, block("0 0 0", "4,4,4"))));
        BitSet gone = new BitSet();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            int[] from = random.ints(3, -1, 4).toArray();
            int[] size = random.ints(3, 1, 4).toArray();
            String corner = from[0] + " " + from[1] + " " + from[2];
            lines.add(opening(1, placement, "Body", block(corner, size[0] + "," + size[1] + "," + size[2])));
            for (int cell = 0; cell < 64; cell++) {
                boolean inside = true;
                for (int axis = 0; axis < 3; axis++) {
                    int offset = (cell >> 2 * axis & 3) - from[axis];
                    inside &= offset >= 0 && offset < size[axis];
                }
                gone.set(cell, gone.get(cell) || inside);
            }
        }

        Shape shape = Models.of(lines.toArray(String[]::new)).body();

        assertThat(Gauge.volume(shape)).isCloseTo(64 - gone.cardinality(), within(2e-3));
    }

    @Property(tries = 100, seed = "2")
    void whatAnObliqueCutterTakesAndLeavesMakesTheWhole(@ForAll long seed) {
        Random random = new Random(seed);
        String operands = block("-1 -1 -1", "2,2,2") + ",[Block [Axis2Placement3D <" + random.nextDouble(-0.5, 0.5)
                + " 0 0>,{" + random.nextGaussian() + " " + random.nextGaussian() + " 1},{1 " + random.nextGaussian()
                + " 0}],0.7,1.5,3]]";

        double left = Gauge.volume(Models.bodyOf("[BooleanResult .DIFFERENCE.," + operands));
        double taken = Gauge.volume(Models.bodyOf("[BooleanResult .INTERSECTION.," + operands));

        assertThat(taken).isPositive();
        assertThat(left + taken).isCloseTo(8, within(2e-3));
    }
}
