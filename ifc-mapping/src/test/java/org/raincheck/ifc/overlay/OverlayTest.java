package org.raincheck.ifc.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.raincheck.building.Outline;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;

/** JTS, which overlays by another method, is the reference. */
class OverlayTest {
    private static final GeometryFactory JTS = new GeometryFactory();

    @Property(tries = 200, seed = "7")
    void areasAndOutlinesAgreeWithJts(@ForAll long seed) {
        Random random = new Random(seed);
        List<Body<Geometry>> bodies = new ArrayList<>();
        for (int level = 0; level < 4; level++) {
            bodies.add(star(random, level));
        }
        Body<Geometry> own = bodies.remove(0);

        List<Cell<Geometry>> cells = Overlay.split(own.planFrame(), own, bodies);

        assertThat(cells.stream().mapToDouble(Cell::areaM2).sum())
                .isCloseTo(own.owner().getArea(), within(0.005));
        for (Body<Geometry> other : bodies) {
            Geometry expected = OverlayNGRobust.overlay(own.owner(), other.owner(), OverlayNG.INTERSECTION);
            List<Region> under = cells.stream()
                    .filter(cell ->
                            cell.others().stream().anyMatch(span -> span.owner().equalsExact(other.owner())))
                    .map(Cell::region)
                    .toList();
            assertThat(under.stream().mapToDouble(Region::areaM2).sum()).isCloseTo(expected.getArea(), within(0.005));
            if (expected.getArea() > 0.1) {
                Geometry traced = filled(Region.union(under).outline());
                assertThat(traced.getArea()).isCloseTo(expected.getArea(), within(0.02));
                assertThat(traced.getCentroid().distance(expected.getCentroid()))
                        .isLessThan(0.02);
            }
        }
    }

    @Property(tries = 20, seed = "7")
    void theIndexFindsWhatAScanFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Body<Geometry>> bodies = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            bodies.add(star(random, i % 3));
        }

        assertThat(new BodyIndex<>(bodies).touching(bodies.get(0).bounds().grown(0.5)))
                .isEqualTo(bodies.stream()
                        .filter(body ->
                                body.bounds().touches(bodies.get(0).bounds().grown(0.5)))
                        .toList());
    }

    /** A level polygon, often concave. */
    private static Body<Geometry> star(Random random, double z) {
        int corners = 4 + random.nextInt(12);
        double x = 6 * random.nextDouble();
        double y = 6 * random.nextDouble();
        double[] loop = new double[3 * corners];
        Coordinate[] ring = new Coordinate[corners + 1];
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / corners;
            double radius = 1 + 4 * random.nextDouble();
            ring[i] = new Coordinate(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
            System.arraycopy(new double[] {ring[i].x, ring[i].y, z}, 0, loop, 3 * i, 3);
        }
        ring[corners] = ring[0];
        Polyhedron surface = new Polyhedron(List.of(new Face(List.of(loop))), false);
        return Body.<Geometry>of(JTS.createPolygon(ring), List.of(surface)).orElseThrow();
    }

    private static Geometry filled(Outline outline) {
        Geometry all = JTS.createPolygon();
        for (List<Outline.Corner> corners : outline.rings()) {
            Coordinate[] ring = new Coordinate[corners.size() + 1];
            for (int i = 0; i < ring.length; i++) {
                Outline.Corner corner = corners.get(i % corners.size());
                ring[i] = new Coordinate(corner.xM(), corner.yM());
            }
            all = OverlayNGRobust.overlay(all, JTS.createPolygon(ring).buffer(0), OverlayNG.SYMDIFFERENCE);
        }
        return all;
    }
}
