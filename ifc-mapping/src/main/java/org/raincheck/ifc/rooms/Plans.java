package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.BoxTree;
import org.raincheck.building.Outline;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.Facet;

/** Shapes in plan, as JTS polygons in the model's coordinates. */
final class Plans {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double HAIR_M = 0.002;
    /** A body that is narrower than this in plan is as good as convex. */
    private static final double SLENDER_M = 0.6;

    private static final double SLIT_M = 0.1;
    private static final double MITRE_LIMIT = 3;
    private static final int FEW_SHAPES = 16;

    private Plans() {}

    static Geometry of(Outline outline) {
        Geometry all = FACTORY.createPolygon();
        for (List<Outline.Corner> ring : outline.rings()) {
            all = areas(OverlayNGRobust.overlay(
                    all,
                    within(ring.stream()
                            .map(corner -> new Coordinate(corner.xM(), corner.yM()))
                            .toList()),
                    OverlayNG.SYMDIFFERENCE));
        }
        return all;
    }

    static Envelope envelope(Outline outline) {
        Envelope all = new Envelope();
        outline.rings().forEach(ring -> ring.forEach(corner -> all.expandToInclude(corner.xM(), corner.yM())));
        return all;
    }

    static Geometry point(Point point) {
        return FACTORY.createPoint(new Coordinate(point.xM(), point.yM()));
    }

    /** What a body covers. A mere upright surface is given a hair's width. */
    static Geometry silhouette(Body<?> body) {
        List<Coordinate> corners = new ArrayList<>();
        body.facets().forEach(facet -> corners.addAll(corners(facet.loops().get(0))));
        Geometry hull = new ConvexHull(corners.toArray(Coordinate[]::new), FACTORY).getConvexHull();
        if (!(hull instanceof Polygon) || new MinimumDiameter(hull, true).getLength() < SLENDER_M) {
            return hull.getArea() > HAIR_M * hull.getLength() ? hull : grown(hull, HAIR_M);
        }
        List<Geometry> parts = new ArrayList<>();
        for (Facet facet : body.facets()) {
            List<Coordinate> outer = corners(facet.loops().get(0));
            if (facet.normalZ() > 0.01) {
                Geometry face = within(outer);
                for (double[] hole : facet.loops().subList(1, facet.loops().size())) {
                    face = minus(face, within(corners(hole)));
                }
                parts.add(face);
            } else if (facet.solid() == Facet.OPEN) {
                parts.add(grown(new ConvexHull(outer.toArray(Coordinate[]::new), FACTORY).getConvexHull(), HAIR_M));
            }
        }
        return union(parts);
    }

    /** The part of a facet that lies between two heights. */
    static Geometry between(Facet facet, double lowM, double highM) {
        List<Coordinate> ring = clipped(clipped(corners(facet.loops().get(0)), lowM, 1), highM, -1);
        return ring.size() < 3 ? FACTORY.createPolygon() : within(ring);
    }

    private static List<Coordinate> clipped(List<Coordinate> ring, double heightM, int keptSide) {
        List<Coordinate> kept = new ArrayList<>();
        for (int from = ring.size() - 1, to = 0; to < ring.size(); from = to++) {
            Coordinate start = ring.get(from);
            Coordinate end = ring.get(to);
            boolean keepsEnd = keptSide * (end.z - heightM) >= 0;
            if ((keptSide * (start.z - heightM) >= 0) != keepsEnd) {
                double share = (heightM - start.z) / (end.z - start.z);
                kept.add(new Coordinate(
                        start.x + share * (end.x - start.x), start.y + share * (end.y - start.y), heightM));
            }
            if (keepsEnd) {
                kept.add(end);
            }
        }
        return kept;
    }

    private static List<Coordinate> corners(double[] loop) {
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i < loop.length; i += 3) {
            corners.add(new Coordinate(loop[i], loop[i + 1], loop[i + 2]));
        }
        return corners;
    }

    private static Geometry within(List<Coordinate> corners) {
        List<Coordinate> ring = new ArrayList<>(corners);
        ring.add(ring.get(0));
        return areas(GeometryFixer.fix(FACTORY.createPolygon(ring.toArray(Coordinate[]::new))));
    }

    static Geometry union(List<? extends Geometry> parts) {
        return inGroups(
                parts,
                HAIR_M,
                group -> group.isEmpty() ? FACTORY.createPolygon() : areas(OverlayNGRobust.union(group, FACTORY)));
    }

    /** For work on shapes that do not affect each other beyond this distance. */
    private static Geometry inGroups(
            List<? extends Geometry> parts, double distanceM, Function<List<Geometry>, Geometry> work) {
        if (parts.size() <= FEW_SHAPES) {
            return work.apply(new ArrayList<>(parts));
        }
        List<Geometry> results = new Workers(Progress.NONE).map("", PlanGroups.apart(parts, distanceM), work);
        return results.size() == 1
                ? results.get(0)
                : FACTORY.createMultiPolygon(results.stream()
                        .flatMap(result -> pieces(result).stream())
                        .toArray(Polygon[]::new));
    }

    static Geometry minus(Geometry from, Geometry cut) {
        return areas(OverlayNGRobust.overlay(from, cut, OverlayNG.DIFFERENCE));
    }

    static Geometry common(Geometry first, Geometry second) {
        return areas(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
    }

    /** Larger by this much all round, with sharp corners; smaller if it is negative. */
    static Geometry grown(Geometry shape, double marginM) {
        return shape instanceof MultiPolygon && shape.getNumGeometries() > FEW_SHAPES
                ? inGroups(
                        pieces(shape),
                        HAIR_M + 2 * (1 + MITRE_LIMIT) * Math.max(0, marginM),
                        group -> buffered(FACTORY.buildGeometry(group), marginM))
                : buffered(shape, marginM);
    }

    private static Geometry buffered(Geometry shape, double marginM) {
        return areas(BufferOp.bufferOp(
                shape,
                marginM,
                new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, MITRE_LIMIT)));
    }

    /** Without whatever is narrower than this. */
    static Geometry widerThan(Geometry shape, double widthM) {
        return common(shape, grown(grown(shape, -widthM / 2), widthM / 2));
    }

    /** The areas that a shape surrounds. */
    static List<Polygon> enclosedBy(Geometry shape) {
        List<Polygon> enclosed = new ArrayList<>();
        List<Polygon> pieces = pieces(shape);
        BoxTree byPlace = new BoxTree(pieces.stream().map(PlanGroups::boundsOf).toList());
        for (Polygon piece : pieces) {
            for (int i = 0; i < piece.getNumInteriorRing(); i++) {
                Geometry hole = FACTORY.createPolygon(piece.getInteriorRingN(i));
                List<Polygon> islands = IntStream.of(byPlace.touching(PlanGroups.boundsOf(hole)))
                        .mapToObj(pieces::get)
                        .filter(other -> !other.equalsExact(piece)
                                && hole.getEnvelopeInternal().covers(other.getEnvelopeInternal())
                                && hole.contains(other.getInteriorPoint()))
                        .map(other -> FACTORY.createPolygon(other.getExteriorRing()))
                        .toList();
                enclosed.addAll(pieces(islands.isEmpty() ? hole : minus(hole, union(islands))));
            }
        }
        return enclosed;
    }

    /** Without its smaller holes, the slits that open doors leave, and corners that hardly turn. */
    static Polygon tidied(Polygon rough, double leastHoleM2) {
        Polygon shape = grown(grown(rough, SLIT_M / 2), -SLIT_M / 2) instanceof Polygon closed && !closed.isEmpty()
                ? closed
                : rough;
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < shape.getNumInteriorRing(); i++) {
            if (FACTORY.createPolygon(shape.getInteriorRingN(i)).getArea() >= leastHoleM2) {
                holes.add(shape.getInteriorRingN(i));
            }
        }
        return (Polygon) TopologyPreservingSimplifier.simplify(
                FACTORY.createPolygon(shape.getExteriorRing(), holes.toArray(LinearRing[]::new)), HAIR_M);
    }

    static List<Polygon> pieces(Geometry shape) {
        List<Polygon> pieces = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (shape.getGeometryN(i) instanceof Polygon piece && !piece.isEmpty()) {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    /** Overlays leave lines and points where shapes only touch. */
    private static Geometry areas(Geometry shape) {
        return shape instanceof Polygon
                ? shape
                : FACTORY.createMultiPolygon(pieces(shape).toArray(Polygon[]::new));
    }

    /** From a level floor up to a plane top. Its faces are wound anticlockwise as seen from outside. */
    static Polyhedron prism(Polygon plan, double floorM, ToDoubleFunction<Coordinate> topM) {
        List<Face> faces = new ArrayList<>();
        List<double[]> floor = new ArrayList<>();
        List<double[]> top = new ArrayList<>();
        for (int i = -1; i < plan.getNumInteriorRing(); i++) {
            LinearRing ring = i < 0 ? plan.getExteriorRing() : plan.getInteriorRingN(i);
            Coordinate[] corners =
                    (Orientation.isCCW(ring.getCoordinates()) == (i < 0) ? ring : ring.reverse()).getCoordinates();
            int count = corners.length - 1;
            double[] low = new double[3 * count];
            double[] high = new double[3 * count];
            for (int at = 0; at < count; at++) {
                Coordinate from = corners[at];
                Coordinate to = corners[at + 1];
                double[] side = {
                    from.x,
                    from.y,
                    floorM,
                    to.x,
                    to.y,
                    floorM,
                    to.x,
                    to.y,
                    topM.applyAsDouble(to),
                    from.x,
                    from.y,
                    topM.applyAsDouble(from)
                };
                faces.add(new Face(List.of(side)));
                System.arraycopy(side, 0, low, 3 * (count - 1 - at), 3);
                System.arraycopy(side, 9, high, 3 * at, 3);
            }
            floor.add(low);
            top.add(high);
        }
        faces.add(new Face(floor));
        faces.add(new Face(top));
        return new Polyhedron(faces, true);
    }
}
