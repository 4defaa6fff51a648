package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClosureTest {
    private static final List<Face> TUBE = List.of(
            face(0, 0, 0, 2, 0, 0, 2, 0, 1, 0, 0, 1),
            face(2, 0, 0, 2, 1, 0, 2, 1, 1, 2, 0, 1),
            face(2, 1, 0, 0, 1, 0, 0, 1, 1, 2, 1, 1),
            face(0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1));

    private static Face face(double... corners) {
        return new Face(List.of(corners));
    }

    private static Face pane(double x, double z, boolean upward) {
        double[] loop = {x, 0, z, x + 1, 0, z, x + 1, 1, z, x, 1, z};
        return face(upward ? loop : Polylines.reversed(loop));
    }

    @Test
    void aBoxWithTJunctionsIsClosed() {
        List<Face> box = new ArrayList<>(TUBE);
        box.addAll(List.of(pane(0, 0, false), pane(1, 0, false), pane(0, 1, true), pane(1, 1, true)));

        assertThat(Polyhedron.of(box).closed()).isTrue();
    }

    @Test
    void surfacesWhoseNormalsCancelAreStillOpen() {
        List<Face> mirrored = List.of(pane(0, 0, true), pane(1, 0, true), pane(2, 0, false), pane(3, 0, false));

        assertThat(Polyhedron.of(mirrored).closed()).isFalse();
        assertThat(Polyhedron.of(TUBE).closed()).isFalse();
    }
}
