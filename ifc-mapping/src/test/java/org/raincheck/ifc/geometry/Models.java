package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.raincheck.base.Progress;
import org.raincheck.building.Box;
import org.raincheck.fixtures.step.Snippet;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** The geometry of a snippet in metres, unless it assigns other units. */
record Models(IfcFile file, FileGeometry geometry) {
    static Models of(String... lines) {
        String[] all =
                Stream.concat(Stream.of(lines), Stream.of(Snippet.METRES)).toArray(String[]::new);
        IfcFile file = IfcFile.of("test.ifc", Snippet.model(all), Progress.NONE);
        return new Models(file, new FileGeometry(file, GeometryEngine.named("embedded"), Progress.NONE));
    }

    static Shape bodyOf(String items) {
        return of(Snippet.slab(1, "$", items)).body();
    }

    static String at(String point) {
        return "[LocalPlacement $,[Axis2Placement3D <" + point + ">,$,$]]";
    }

    static String opening(int host, String placement, String identifier, String items) {
        return "[RelVoidsElement 'id',$,$,$,#" + host + ",[OpeningElement 'id',$,$,$,$," + placement + ","
                + Snippet.shape(identifier, items) + ",$,$]]";
    }

    Entity entity(int id) {
        return Objects.requireNonNull(file.step().entity(id));
    }

    /** Of record 1. */
    Shape body() {
        return geometry.body(entity(1));
    }

    static void assertBounds(Shape shape, String expected, double toleranceM) {
        Box box = Objects.requireNonNull(shape.bounds());
        double[] actual = {
            box.min().xM(),
            box.min().yM(),
            box.min().zM(),
            box.max().xM(),
            box.max().yM(),
            box.max().zM()
        };
        assertThat(actual)
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(toleranceM));
    }
}
