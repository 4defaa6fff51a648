package org.raincheck.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.raincheck.ifc.geometry.Polyhedron;

class SolidsTest {
    private static final int[] TETRAHEDRON = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3};

    @Test
    void keepsOverlappingSolidsApartThoughTheyShareACorner() {
        Mesh both = new Mesh(points(1), TETRAHEDRON).plus(new Mesh(points(2), TETRAHEDRON));

        assertThat(Solids.of(both)).hasSize(2).allMatch(Polyhedron::closed);
    }

    @Test
    void joinsFacesThatEachHaveTheirOwnPoints() {
        double[] shared = points(1);
        double[] own = IntStream.range(0, 36)
                .mapToDouble(i -> shared[3 * TETRAHEDRON[i / 3] + i % 3])
                .toArray();

        assertThat(Solids.of(new Mesh(own, IntStream.range(0, 12).toArray())))
                .singleElement()
                .matches(solid -> solid.closed() && solid.faces().size() == 4);
    }

    @Test
    void aMeshWithAStrayIndexOrCoordinateIsUnsound() {
        assertThat(new Mesh(points(1), TETRAHEDRON).isSound()).isTrue();
        assertThat(new Mesh(points(1), new int[] {0, 1, 4}).isSound()).isFalse();
        assertThat(new Mesh(points(Double.NaN), TETRAHEDRON).isSound()).isFalse();
    }

    private static double[] points(double size) {
        return new double[] {0, 0, 0, size, 0, 0, 0, size, 0, 0, 0, size};
    }
}
