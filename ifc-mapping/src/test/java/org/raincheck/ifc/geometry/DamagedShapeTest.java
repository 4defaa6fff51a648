package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.step.ShapeCase.block;
import static org.raincheck.fixtures.step.Snippet.representation;
import static org.raincheck.fixtures.step.Snippet.slab;
import static org.raincheck.ifc.geometry.Models.assertBounds;
import static org.raincheck.ifc.geometry.Models.at;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be read says so, and says where it is. */
class DamagedShapeTest {
    private static final String BLOCK = block("0 0 0", "3,2,1");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [CartesianPoint (1,000.5,2.,0.)]  | more than three coordinates
            [CartesianPoint (nan.,2.,0.)]     | missing or damaged coordinates
            [CartesianPoint (1.E300,2.,0.)]   | beyond the limit
            [Direction (1.,0.,0.)]            | where an IFCCARTESIANPOINT should
            '#999'                            | missing or damaged value
            """)
    void aBadCornerLosesTheItemButNotItsWhereabouts(String corner, String problem) {
        String profile = "[ArbitraryClosedProfileDef .AREA.,$,[Polyline (<0 0>,<4 0>," + corner + ",<0 3>)]]";

        Shape shape = Models.of(slab(1, at("10 0 5"), "[ExtrudedAreaSolid " + profile + ",$,{0 0 1},0.2]"))
                .body();

        assertThat(shape.problem()).contains(problem);
        assertThat(shape.solids()).isEmpty();
        assertBounds(shape, "10 0 5 14 3 5.2", 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [SectionedSpine $,$,$]                                              | not a kind of shape
            [ExtrudedAreaSolid [CircleProfileDef .AREA.,$,$,1],$,{0 0 1},0]     | no depth
            [ExtrudedAreaSolid [CircleProfileDef .AREA.,$,$,1],$,{0 0 0},1]     | points nowhere
            [ExtrudedAreaSolid [CircleProfileDef .AREA.,$,#999,1],$,{0 0 1},1]  | attribute 3
            [TriangulatedFaceSet [CartesianPointList3D ((0,0,0))],$,$,((1,2,3))] | names a corner
            '#999'                                                              | attribute 4
            """)
    void aBadItemSparesTheOthers(String item, String problem) {
        Shape shape = Models.bodyOf(item + "," + BLOCK);

        assertThat(shape.problem()).contains(problem);
        assertThat(Gauge.volume(shape)).isCloseTo(6, within(1e-9));
    }

    @Test
    void aBodyOfNothingButLinesIsAProblem() {
        Shape shape = Models.bodyOf("[Polyline (<0 0 3>,<4 5 3>)]");

        assertThat(shape.problem()).contains("no surface");
        assertBounds(shape, "0 0 3 4 5 3", 0);
    }

    @Test
    void aBadOpeningOrOperandLeavesTheSolidWithAProblem() {
        Shape opened = Models.of(slab(1, "$", BLOCK), Models.opening(1, "$", "Body", "#999"))
                .body();
        Shape clipped = Models.bodyOf("[BooleanClippingResult .DIFFERENCE.," + BLOCK + ",#999]");

        assertThat(opened.problem()).contains("opening");
        assertThat(clipped.problem()).contains("IFCBOOLEANCLIPPINGRESULT");
        assertThat(Gauge.volume(opened) + Gauge.volume(clipped)).isCloseTo(12, within(1e-9));
    }

    @Test
    void aCircularPlacementLeavesNoBounds() {
        Models model = Models.of(slab(1, "#2", BLOCK), "#2=IFCLOCALPLACEMENT([LocalPlacement #2,@],@);");

        assertThat(model.body().problem()).contains("relative to itself");
        assertThat(model.body().bounds()).isNull();
        assertThat(model.geometry().placement(model.entity(1))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IFCMAPPEDITEM([RepresentationMap @,[ShapeRepresentation $,$,$,(#2,#2)]],$)
            IFCBOOLEANRESULT(.UNION.,#2,#2)
            IFCBOOLEANRESULT(.DIFFERENCE.,[Block @,1,1,1],#2)
            IFCCSGSOLID(#2)
            IFCEXTRUDEDAREASOLID(#3,$,{0 0 1},1);#3=IFCCOMPOSITEPROFILEDEF($,$,(#3,#3),$)
            IFCSWEPTDISKSOLID(#3,1,$,$,$);#3=IFCTRIMMEDCURVE(#3,(<0 0>),(<1 0>),.T.,$)
            """)
    void anItemThatContainsItselfIsAProblem(String record) {
        assertThat(Models.of(slab(1, "$", "#2"), "#2=" + record + ";").body().problem())
                .containsAnyOf("itself", "its own");
    }

    /** Thirty doublings would be a billion blocks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Block @,1,1,1]
            [Block @,0,1,1]
            [Polyline (<0 0>,<1 0>)]
            """)
    void itemsThatDoubleAtEveryLevelStopAtALimit(String innermost) {
        List<String> lines = new ArrayList<>(List.of(slab(1, "$", "#2"), "#32=IFCGEOMETRICSET((" + innermost + "));"));
        for (int level = 2; level < 32; level++) {
            String twice = representation("Body", "#" + (level + 1) + ",#" + (level + 1));
            lines.add("#" + level + "=IFCMAPPEDITEM([RepresentationMap @," + twice + "],$);");
        }

        assertThat(Models.of(lines.toArray(String[]::new)).body().problem()).isNotNull();
    }

    @Test
    void aLongChainOfClippingsIsRead() {
        List<String> lines = new ArrayList<>(List.of(slab(1, "$", "#2"), "#502=IFCBLOCK(@,1,1,1000);"));
        for (int link = 2; link < 502; link++) {
            String above = "[HalfSpaceSolid [Plane [Axis2Placement3D <0 0 " + link + ">,$,$]],.F.]";
            lines.add("#" + link + "=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#" + (link + 1) + "," + above + ");");
        }

        assertThat(Gauge.volume(Models.of(lines.toArray(String[]::new)).body())).isCloseTo(2, within(1e-6));
    }
}
