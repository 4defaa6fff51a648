package org.raincheck.report.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.report.Samples.rectangle;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.raincheck.building.Outline;

class LabelPlaceTest {
    @Test
    void fillsARectangle() {
        Extent place = LabelPlace.in(rectangle(10, 20, 8, 5)).orElseThrow();

        assertThat(new double[] {place.minXM(), place.minYM(), place.maxXM(), place.maxYM()})
                .containsExactly(new double[] {10, 20, 18, 25}, within(1e-9));
    }

    @Test
    void takesTheWidestSideOfACourt() {
        Outline cloister = new Outline(List.of(
                rectangle(0, 0, 20, 20).rings().get(0),
                rectangle(2, 2, 13, 16).rings().get(0)));

        assertThat(LabelPlace.in(cloister).orElseThrow().centreXM()).isCloseTo(17.5, within(1e-9));
    }

    @Test
    void findsNoPlaceWithoutAnArea() {
        assertThat(LabelPlace.in(Outline.NONE)).isEmpty();
        assertThat(LabelPlace.in(rectangle(0, 0, 5, 0))).isEmpty();
    }

    @Property(tries = 200, seed = "5")
    void liesInsideAnyStar(@ForAll @Size(min = 3, max = 30) List<@DoubleRange(min = 0.5, max = 30) Double> radiiM) {
        List<Outline.Corner> ring = new ArrayList<>();
        for (double radiusM : radiiM) {
            double angle = 2 * Math.PI * ring.size() / radiiM.size();
            ring.add(new Outline.Corner(radiusM * Math.cos(angle), radiusM * Math.sin(angle)));
        }
        Path2D star = new Path2D.Double();
        star.moveTo(ring.get(0).xM(), ring.get(0).yM());
        ring.forEach(corner -> star.lineTo(corner.xM(), corner.yM()));

        Extent place = LabelPlace.in(new Outline(List.of(ring))).orElseThrow();

        assertThat(star.contains(place.centreXM(), place.centreYM())).isTrue();
    }
}
