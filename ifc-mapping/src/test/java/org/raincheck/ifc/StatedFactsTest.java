package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.box;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.codes;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;
import static org.raincheck.ifc.Mapped.stacks;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.raincheck.building.Building;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.Room;
import org.raincheck.building.Storey;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** Forms that the model builder does not write, added to its text by hand. */
class StatedFactsTest {
    private static final String PLAN = """
            #9001=IFCCARTESIANPOINT((0.,0.));#9002=IFCCARTESIANPOINT((8000.,0.));
            #9003=IFCCARTESIANPOINT((8000.,7000.));#9004=IFCCARTESIANPOINT((0.,7000.));
            #9005=IFCPOLYLINE((#9001,#9002,#9003,#9004,#9001));
            """;
    private static final String BOUNDARY = PLAN + """
            #9006=IFCCARTESIANPOINT((0.,0.,0.));#9007=IFCAXIS2PLACEMENT3D(#9006,$,$);#9008=IFCPLANE(#9007);
            #9009=IFCCURVEBOUNDEDPLANE(#9008,#9005,());#9010=IFCCONNECTIONSURFACEGEOMETRY(#9009,$);
            #9011=IFCRELSPACEBOUNDARY('b',$,'2ndLevel',$,@SPACE,$,#9010,.PHYSICAL.,.EXTERNAL.);
            """;

    private final BoxRoom box = box();

    private static String quantities(double areaM2) {
        return """
                #9020=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
                #9021=IFCQUANTITYAREA('NetFloorArea',$,#9020,%s,$);#9022=IFCQUANTITYLENGTH('Height',$,$,3000.,$);
                #9023=IFCELEMENTQUANTITY('q',$,'BaseQuantities',$,$,(#9021,#9022));
                #9024=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(@SPACE),#9023);
                """.formatted(areaM2);
    }

    private String with(String records) {
        String text = box.model().unit(LengthUnit.MILLIMETRE).text();
        int end = text.lastIndexOf("ENDSEC");
        String filled =
                records.replace("@SPACE", reference(text, box.space())).replace("@ROOF", reference(text, box.roof()));
        return text.substring(0, end) + filled + text.substring(end);
    }

    private static String reference(String text, Part part) {
        Matcher record = Pattern.compile("(#\\d+)= ?\\w+\\('" + Pattern.quote(part.globalId()))
                .matcher(text);
        assertThat(record.find()).isTrue();
        return record.group(1);
    }

    @Test
    void aFootprintIsRaisedToTheStatedHeight() {
        box.space().body(null);
        String text = with(PLAN + quantities(56) + """
                #9006=IFCSHAPEREPRESENTATION($,'FootPrint','Curve2D',(#9005));
                #9007=IFCPRODUCTDEFINITIONSHAPE($,$,(#9006));
                """);

        Room room = room(building(text.replace(",$,'Classroom'", ",#9007,'Classroom'")), "1");

        assertThat(room.volumeM3()).isCloseTo(168, CLOSE);
        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(room.diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.finding()).contains("its footprint"));
    }

    @Test
    void boundariesStandInForABodyUnlessTheyDisagreeWithTheQuantities() {
        box.space().body(null);

        Room room = room(building(with(BOUNDARY)), "1");

        assertThat(room.volumeM3()).isCloseTo(56 * 2.4, CLOSE);
        assertThat(room.roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(codes(room.diagnostics())).containsExactly("room-without-body");
        assertThat(gaps(room(building(with(BOUNDARY + quantities(90))), "1"))).containsExactly("room-shape-disagrees");
    }

    @Test
    void wrongBoundariesDoNotMatterBesideABody() {
        Room room = room(building(with(BOUNDARY.replace("8000.", "20000."))), "1");

        assertThat(room.floorAreaM2()).isCloseTo(56, CLOSE);
    }

    @Test
    void aSpaceThatContainsItsWallsAndSlabsTakesItsShapeFromThem() {
        box.space().body(null);
        String text = with("");
        String contained = text.replaceFirst(
                "(IFCRELCONTAINEDINSPATIALSTRUCTURE\\(.*\\)),#\\d+\\);", "$1," + reference(text, box.space()) + ");");

        Room room = room(building(contained), "1");

        assertThat(room.roofPlanAreaM2()).isCloseTo(8.4 * 7.4, CLOSE);
        assertThat(codes(room.diagnostics())).containsExactly("room-without-body");
    }

    @Test
    void quantitiesGiveASizeButNoRoof() {
        box.space().body(null);

        Room room = room(building(with(quantities(50))), "1");

        assertThat(room.floorAreaM2()).isCloseTo(50, CLOSE);
        assertThat(room.volumeM3()).isCloseTo(150, CLOSE);
        assertThat(gaps(room)).containsExactly("room-without-shape");
    }

    @Test
    void twoInputSetsAreBothReadAndAConflictIsReported() {
        box.space().input("Use", "classroom");

        Building building = building(with("""
                #9001=IFCPROPERTYSINGLEVALUE('use',$,IFCLABEL('store'),$);
                #9002=IFCPROPERTYSINGLEVALUE('Volume',$,IFCREAL(1.5),$);
                #9003=IFCPROPERTYSINGLEVALUE('Blank',$,IFCLABEL(''),$);
                #9004=IFCPROPERTYSET('p',$,'RAINCHECK_INPUT',$,(#9001,#9002,#9003));
                #9005=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(@SPACE),#9004);
                """));

        assertThat(room(building, "1").inputs()).isEqualTo(Map.of("Use", "classroom", "Volume", "1.5"));
        assertThat(codes(building.diagnostics())).containsExactly("conflicting-property");
    }

    @Test
    void propertiesAndClassificationsHintAtTheUse() {
        box.space().property("Pset_SpaceOccupancyRequirements", "OccupancyType", "Teaching");

        Room room = room(building(with("""
                #9001=IFCCLASSIFICATIONREFERENCE($,'D7181','General purpose classrooms',$,$,$);
                #9002=IFCRELASSOCIATESCLASSIFICATION('c',$,$,$,(@SPACE),#9001);
                """)), "1");

        assertThat(room.useHints()).containsExactly("Teaching", "D7181 General purpose classrooms");
    }

    @Test
    void constituentsTakeTheirWidthsFromQuantities() {
        box.roof().layers();

        Room room = room(building(with("""
                #9001=IFCMATERIAL('Steel',$,'Metal');#9002=IFCMATERIALCONSTITUENT('Deck',$,#9001,$,$);
                #9003=IFCMATERIALCONSTITUENTSET($,$,(#9002));
                #9004=IFCRELASSOCIATESMATERIAL('m',$,$,$,(@ROOF),#9003);
                #9005=IFCQUANTITYLENGTH('Width',$,$,0.7,$);
                #9006=IFCPHYSICALCOMPLEXQUANTITY('Deck',$,(#9005),'Layer',$,$);
                #9007=IFCELEMENTQUANTITY('q',$,'Qto_SlabBaseQuantities',$,$,(#9006));
                #9008=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(@ROOF),#9007);
                """)), "1");

        assertThat(room.patches().get(0).stack().get(0).element().layers())
                .containsExactly(new ModelLayer("Steel", "Metal", 0.0007, null));
    }

    @Test
    void anElementThatIsPartOfItselfEndsNoSearch() {
        box.roof().layers().input("Note", "loop");

        Room room = room(building(with("#9001=IFCRELAGGREGATES('a',$,$,$,@ROOF,(@ROOF));\n")), "1");

        assertThat(stacks(room)).containsExactly(List.of("Roof"));
    }

    @Test
    void filesInOtherUnitsAndPlacesFormOneBuilding() {
        box.roof().input("Role", "ignore");
        String conversion = "#9001=IFCMAPCONVERSION($,$,499900.,6000000.,0.,0.,1.,$);\nENDSEC;\nEND-ISO";
        ModelBuilder structure = new ModelBuilder("Structure");
        structure.storey("Ground floor", 0).roofSlab("Deck", Solid.box(0, -108, 3, 7, 8, 0.1));
        String rooms = with("#9001=IFCMAPCONVERSION($,$,500000000.,6000000000.,0.,1.,0.,$);\n");
        String turned = structure.text().replaceFirst("ENDSEC;\\s*END-ISO", Matcher.quoteReplacement(conversion));

        Building placed = building(rooms, turned);
        Building apart = building(rooms, structure.text());

        assertThat(stacks(room(placed, "1"))).containsExactly(List.of("Deck"));
        assertThat(room(placed, "1").roofPlanAreaM2()).isCloseTo(56, CLOSE);
        assertThat(placed.storeys()).containsExactly(new Storey("Ground floor", 0));
        assertThat(gaps(room(apart, "1"))).containsExactly("no-roof", "model-incomplete");
        assertThat(codes(apart.diagnostics())).containsExactly("files-apart");
    }
}
