package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.step.ShapeCase.block;
import static org.raincheck.fixtures.step.Snippet.representation;
import static org.raincheck.fixtures.step.Snippet.shape;
import static org.raincheck.fixtures.step.Snippet.slab;
import static org.raincheck.ifc.geometry.Models.assertBounds;
import static org.raincheck.ifc.geometry.Models.at;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.InputException;
import org.raincheck.building.Point;

class PlacementAndOutlineTest {
    private static final String BLOCK = block("0 0 0", "3,2,1");

    @Test
    void placementsNest() {
        String turned = "[LocalPlacement $,[Axis2Placement3D <10 0 0>,{0 0 1},{0 1 0}]]";

        Models model = Models.of(slab(1, "[LocalPlacement " + turned + ",[Axis2Placement2D <5 0>,$]]", BLOCK));

        assertBounds(model.body(), "8 5 0 10 8 1", 1e-12);
        assertThat(model.geometry().placement(model.entity(1)).orElseThrow().apply(1, 0, 0))
                .isEqualTo(new Point(10, 6, 0));
    }

    /** Before IFC4X3, and with its further attribute. Offsets go to the left of each axis. */
    @ParameterizedTest
    @ValueSource(strings = {"", "$,"})
    void aGridPlacementLiesWhereOffsetAxesCross(String relativeTo) {
        Models model = Models.of(
                "#2=IFCGRIDAXIS('A',[Polyline (<0 4>,<1 4>)],.T.);",
                "#3=IFCGRIDAXIS('1',[Polyline (<6 0>,<6 9>)],.T.);",
                "[Grid 'id',$,$,$,$," + at("100 0 0") + ",$,(#2),(#3),$,$]",
                slab(1, "[GridPlacement " + relativeTo + "[VirtualGridIntersection (#2,#3),(0.5,1,3)],$]", BLOCK));

        assertBounds(model.body(), "105 4.5 3 108 6.5 4", 1e-12);
    }

    @Test
    void lengthsAndAnglesFollowTheUnits() {
        Shape bend = Models.of("""
                        [Project 'id',$,$,$,$,$,$,$,[UnitAssignment ([SIUnit *,.LENGTHUNIT.,.MILLI.,.METRE.],
                        [ConversionBasedUnit *,.PLANEANGLEUNIT.,'deg',
                        [MeasureWithUnit IFCREAL(0.01745),[SIUnit *,.PLANEANGLEUNIT.,$,.RADIAN.]]])]]""", slab(1, at("1000 0 0"), """
                                [RevolvedAreaSolid [RectangleProfileDef .AREA.,$,[Axis2Placement2D <3000 0>,$],2000,1000],
                                $,[Axis1Placement <0 0 0>,{0 1 0}],90]""")).body();

        assertBounds(bend, "1 -0.5 -4 5 0.5 0", 1e-9);
    }

    @Test
    void theBodyIsChosenOverClearancesAndStaleCopies() {
        String representations = String.join(
                ",",
                representation("Clearance", block("0 0 0", "9,9,9")),
                representation("Body", BLOCK + ",[Polyline (<0 0 0>,<8 8 8>)]"),
                representation("Body", block("0 0 0", "7,7,7")));

        Shape body = Models.of("#1=IFCSLAB('id',$,$,$,$,$,[ProductDefinitionShape $,$,(" + representations + ")]);")
                .body();

        assertThat(body.problem()).isNull();
        assertBounds(body, "0 0 0 3 2 1", 0);
    }

    @Test
    void aFootprintIsJoinedFromPiecesAndHasHoles() {
        String curves = """
                [GeometricCurveSet ([Polyline (<1 1>,<2 1>,<2 2>,<1 2>,<1 1>)],[Polyline (<0 0>,<5 0>,<5 4>)],
                [Polyline (<0 0>,<0 4>,<5 4>)])]""";
        Models model = Models.of("#1=IFCSPACE('id',$,$,$,$," + at("0 0 3") + "," + shape("FootPrint", curves) + ");");

        Shape footprint = model.geometry().footprint(model.entity(1));

        assertThat(model.body()).isEqualTo(Shape.NONE);
        assertThat(Gauge.area(footprint)).isCloseTo(19, within(1e-9));
        assertBounds(footprint, "0 0 3 5 4 3", 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[CurveBoundedPlane [Plane [Axis2Placement3D <0 0 0>,{0 -1 0},$]],[Polyline (<0 0>,<5 0>,<5 2>,<0 2>)],$]",
                "[SurfaceOfLinearExtrusion [ArbitraryOpenProfileDef .CURVE.,$,[Polyline (<0 0>,<5 0>)]],@,{0 0 1},2]"
            })
    void aBoundarySurfaceIsPlacedWithItsSpace(String surface) {
        Models model = Models.of("#1=IFCRELSPACEBOUNDARY('id',$,$,$,[Space 'id',$,$,$,$," + at("0 0 3")
                + ",$],$,[ConnectionSurfaceGeometry " + surface + ",$],.VIRTUAL.,.EXTERNAL.);");

        Shape boundary = model.geometry().boundarySurface(model.entity(1));

        assertThat(Gauge.area(boundary)).isCloseTo(10, within(1e-9));
        assertBounds(boundary, "0 0 3 5 0 5", 1e-12);
    }

    @Test
    void aWarpedFaceBecomesFlatOnesWithTheSamePlan() {
        Shape shape =
                Models.bodyOf("[Face ([FaceBound [PolyLoop (<0 0 0>,<4 0 0.3>,<4 2 0>,<2 2 0.2>,<0 3 0>)],.T.])]");

        assertThat(shape.faces()).hasSizeGreaterThan(1);
        assertThat(Gauge.areaInPlan(shape)).isCloseTo(9, within(1e-6));
    }

    @Test
    void anUnknownEngineIsRefusedWithThoseThatExist() {
        assertThatThrownBy(() -> GeometryEngine.named("occt"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("occt", "embedded");
    }
}
