package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.raincheck.fixtures.step.ShapeCase;
import org.raincheck.fixtures.step.Snippet;

/** Every kind of geometry against its closed form. Chords lose up to 0.64% in each of two curved directions, and under 1% here. */
class ShapeKindsTest {
    static List<ShapeCase> cases() {
        return ShapeCase.all();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasTheVolumeAndBoundsOfItsClosedForm(ShapeCase known) {
        Shape shape = Models.bodyOf(known.items());

        assertThat(shape.problem()).isNull();
        assertThat(Gauge.volume(shape)).isCloseTo(known.volumeM3(), withinPercentage(known.curved() ? 1 : 0.01));
        Models.assertBounds(shape, known.bounds(), known.curved() ? 0.002 : 1e-4);
    }

    /** Turned on its side, a gap in any face would let the gauge's vertical lines in. */
    @ParameterizedTest
    @MethodSource("cases")
    void keepsItsVolumeTiltedAnd6000KmAway(ShapeCase known) {
        String far = "[LocalPlacement $,[Axis2Placement3D <500000 6000000 300>,{3 5 2},{1 -1 0.3}]]";

        Shape shape = Models.of(Snippet.slab(1, far, known.items())).body();

        assertThat(Gauge.volume(shape)).isCloseTo(known.volumeM3(), withinPercentage(known.curved() ? 1 : 0.01));
    }
}
