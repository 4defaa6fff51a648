package org.raincheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.ifc.Mapped.CLOSE;
import static org.raincheck.ifc.Mapped.building;
import static org.raincheck.ifc.Mapped.gaps;
import static org.raincheck.ifc.Mapped.room;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Numbers;
import org.raincheck.building.Room;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.fixtures.step.Snippet;

/** A second file, in millimetres, holds the classroom's rooflight, drawn 20 m west of where it belongs. */
class GeoreferenceTest {
    private static String placed(String text, String unit, double east, double north) {
        Snippet snippet = new Snippet();
        snippet.expand("[MapConversion $,[ProjectedCRS 'EPSG:25832',$,$,$,$,$,[SIUnit *,.LENGTHUNIT.," + unit
                + ",.METRE.]]," + Numbers.fixed(east, 1) + "," + Numbers.fixed(north, 1) + ",0.,1.,0.,$]");
        int end = text.lastIndexOf("ENDSEC;");
        return text.substring(0, end) + snippet.records() + text.substring(end);
    }

    private static Room classroomWith(String rooflights) {
        return room(building(placed(Mapped.box().model().text(), "$", 400_000, 5_600_000), rooflights), "1");
    }

    private static ModelBuilder rooflights() {
        ModelBuilder model = new ModelBuilder("Rooflights").unit(LengthUnit.MILLIMETRE);
        model.storey("Ground floor", 0).window("Light", Solid.box(-19, 1, 3.2, 2, 2, 0.03));
        return model;
    }

    @ParameterizedTest
    @CsvSource({"$,1", ".MILLI.,1000", "$,1000", ".MILLI.,1"})
    void inTheRightUnitOrTheWrongOne(String statedPrefix, double perMetre) {
        assertThat(classroomWith(placed(rooflights().text(), statedPrefix, 400_020 * perMetre, 5_600_000 * perMetre))
                        .glazedPlanAreaM2())
                .isCloseTo(4, CLOSE);
    }

    @Test
    void placedTwice() {
        assertThat(classroomWith(placed(rooflights().movedTo(400_020, 5_600_000).text(), "$", 400_020, 5_600_000))
                        .glazedPlanAreaM2())
                .isCloseTo(4, CLOSE);
    }

    @Test
    void trulyApart() {
        assertThat(gaps(classroomWith(placed(rooflights().text(), "$", 400_500, 5_600_000))))
                .contains("model-incomplete");
    }
}
