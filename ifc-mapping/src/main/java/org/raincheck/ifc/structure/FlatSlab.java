package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.raincheck.building.Element;
import org.raincheck.ifc.overlay.Facet;

/** A plane piece of floor or roof. */
final class FlatSlab {
    static final GeometryFactory PLAN = new GeometryFactory();

    private static final double SMALLEST_M2 = 0.3;
    private static final double NARROWEST_M = 0.3;

    private final Element element;
    private final Polygon plan;
    private final ParallelFaces group;
    private final double[] facesM;
    private final IndexedPointInAreaLocator inside;

    private FlatSlab(Element element, Polygon plan, ParallelFaces group, double[] facesM) {
        this.element = element;
        this.plan = plan;
        this.group = group;
        this.facesM = facesM;
        this.inside = new IndexedPointInAreaLocator(plan);
    }

    /** The planes of an element, without its edges. */
    static List<FlatSlab> of(Element element, List<Facet> facets) {
        List<FlatSlab> slabs = new ArrayList<>();
        for (ParallelFaces group : ParallelFaces.of(
                facets.stream().filter(facet -> !facet.isUpright()).toList(), 3)) {
            double[] facesM = group.faceOffsetsM();
            List<Geometry> tops = new ArrayList<>();
            for (Facet facet : group.facets()) {
                if (group.offsetM(facet) >= (facesM[0] + facesM[1]) / 2 - 0.002) {
                    tops.add(planOf(facet));
                }
            }
            for (Polygon plan : polygons(tops.size() == 1 ? tops.get(0) : OverlayNGRobust.union(tops, PLAN))) {
                if (isPlate(plan)) {
                    slabs.add(new FlatSlab(element, plan, group, facesM));
                }
            }
        }
        return slabs;
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(geometry)) {
            polygons.add((Polygon) polygon);
        }
        return polygons;
    }

    /** Whether it is more than a sliver. */
    static boolean isPlate(Polygon plan) {
        return plan.getArea() >= SMALLEST_M2 && widthM(plan) >= NARROWEST_M;
    }

    /** The shorter side of the rectangle that has the same area and perimeter. */
    static double widthM(Polygon plan) {
        double quarter = plan.getLength() / 4;
        double areaM2 = plan.getArea();
        return quarter * quarter > areaM2 ? quarter - Math.sqrt(quarter * quarter - areaM2) : Math.sqrt(areaM2);
    }

    /** Points spread evenly over an area; at least one, unless a sliver has shrunk to nothing. */
    static List<Coordinate> samples(Geometry area, Predicate<Coordinate> contains) {
        Envelope bounds = area.getEnvelopeInternal();
        double stepM = Math.max(Math.max(1, Math.sqrt(area.getArea()) / 8), Math.sqrt(bounds.getArea()) / 60);
        int columns = (int) Math.min(200, Math.ceil(bounds.getWidth() / stepM));
        int rows = (int) Math.min(200, Math.ceil(bounds.getHeight() / stepM));
        List<Coordinate> samples = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                samples.add(new Coordinate(
                        bounds.getMinX() + (column + 0.5) * bounds.getWidth() / columns,
                        bounds.getMinY() + (row + 0.5) * bounds.getHeight() / rows));
            }
        }
        samples.removeIf(contains.negate());
        return samples.isEmpty() && !area.isEmpty()
                ? List.of(area.getInteriorPoint().getCoordinate())
                : samples;
    }

    FlatSlab part(Polygon piece) {
        return new FlatSlab(element, piece, group, facesM);
    }

    Element element() {
        return element;
    }

    Polygon plan() {
        return plan;
    }

    boolean contains(Coordinate point) {
        return plan.getEnvelopeInternal().contains(point) && inside.locate(point) != Location.EXTERIOR;
    }

    boolean isLevel() {
        return group.largest().normalZ() > 0.999;
    }

    double areaM2() {
        return plan.getArea() / group.largest().normalZ();
    }

    double thicknessM() {
        return facesM[1] - facesM[0];
    }

    double topM(Coordinate point) {
        return heightM(point, facesM[1]);
    }

    double bottomM(Coordinate point) {
        return heightM(point, facesM[0]);
    }

    /** The clear height between it and a range of heights; negative where they overlap. */
    double gapM(Coordinate point, double lowM, double highM) {
        return Math.max(bottomM(point) - highM, lowM - topM(point));
    }

    private double heightM(Coordinate point, double offsetM) {
        Facet plane = group.largest();
        double[] origin = group.origin();
        double acrossM = plane.normalX() * (point.x - origin[0]) + plane.normalY() * (point.y - origin[1]);
        return origin[2] + (offsetM - acrossM) / plane.normalZ();
    }

    private static Geometry planOf(Facet facet) {
        List<LinearRing> rings = new ArrayList<>();
        for (double[] loop : facet.loops()) {
            Coordinate[] corners = new Coordinate[loop.length / 3 + 1];
            if (corners.length > 3) {
                Arrays.setAll(corners, i -> new Coordinate(loop[3 * i % loop.length], loop[3 * i % loop.length + 1]));
                rings.add(PLAN.createLinearRing(corners));
            }
        }
        Polygon polygon =
                PLAN.createPolygon(rings.get(0), GeometryFactory.toLinearRingArray(rings.subList(1, rings.size())));
        return polygon.getNumPoints() <= 4 || polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }
}
