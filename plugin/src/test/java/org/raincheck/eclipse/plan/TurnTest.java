package org.raincheck.eclipse.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.raincheck.building.Outline;
import org.raincheck.report.plan.Extent;

class TurnTest {
    private static final Outline HALL = new Outline(List.of(List.of(
            new Outline.Corner(0, 0),
            new Outline.Corner(30, 0),
            new Outline.Corner(30, 10),
            new Outline.Corner(0, 10))));

    @Property(seed = "1", tries = 100)
    void aSkewBuildingIsDrawnSquareWithItsLongSideAcross(@ForAll @DoubleRange(min = 1, max = 89) double degrees) {
        Outline skew = new Turn(Math.toRadians(degrees)).of(HALL);

        Extent drawn = Extent.of(Turn.squaring(List.of(skew)).of(skew));

        assertThat(drawn.widthM()).isCloseTo(30, within(1e-6));
        assertThat(drawn.heightM()).isCloseTo(10, within(1e-6));
    }

    @Test
    void aSquareBuildingStaysAsItWasModelled() {
        assertThat(Turn.squaring(List.of(new Turn(Math.PI / 2).of(HALL)))).isEqualTo(Turn.NONE);
    }
}
