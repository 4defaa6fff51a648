package org.raincheck.ifc.ducts;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.raincheck.building.Box;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.geometry.Vec;
import org.raincheck.ifc.model.Product;

/** The shape of a possible part of the network, as far as joining it needs. */
final class DuctBody {
    /** The bounds of a body that is drawn to a stated size, insulation included, lie within this of it. */
    private static final double SIZE_SLACK_M = 0.12;
    /** A bore outside these comes from a body that is hollow or not closed. */
    private static final double NARROWEST_HOSE_M = 0.06;

    private static final double WIDEST_HOSE_M = 0.7;

    final DuctClass role;
    final DuctPart.Air air;
    final @Nullable Box bounds;
    /** x, y and z of each corner of each face. */
    final double[] corners;

    private final DuctPart.Section stated;
    /** A fan's, where it has one: in a building that is turned, its bounds would swallow the ducts beside it. */
    private final @Nullable Prism casing;

    private List<Prism> readings;

    DuctBody(Product product, DuctClass role, DuctPart.Air air, DuctPart.Section stated) {
        Shape shape = product.uncutShapeOrThatOfParts();
        Point position = shape.bounds() == null ? product.position() : null;
        List<Face> faces = shape.faces();
        this.role = role;
        this.air = air;
        this.bounds = position == null ? shape.bounds() : new Box(position, position);
        this.corners = corners(faces);
        boolean straight = role.kind().isDuct() || role.kind() == DuctPart.Kind.SILENCER;
        List<Prism> all = straight ? Prism.readings(faces, corners) : List.of();
        this.stated =
                all.isEmpty() && role.kind() == DuctPart.Kind.FLEXIBLE && !stated.isKnown() ? hose(faces) : stated;
        this.casing = role.kind() == DuctPart.Kind.FAN
                ? Prism.readings(faces, corners).stream().findFirst().orElse(null)
                : null;
        List<Prism> fitting =
                all.stream().filter(prism -> agrees(prism.section(), 0.01)).toList();
        this.readings = fitting.isEmpty() ? all : fitting;
    }

    /** Null unless it is straight. */
    @Nullable
    Prism prism() {
        return readings.isEmpty() ? null : readings.get(0);
    }

    /** A short rectangular duct is a box with three possible axes. That with the best score is kept, else the longest. */
    void orient(ToIntFunction<Prism> score) {
        if (readings.size() > 1) {
            readings = List.of(Collections.max(readings, Comparator.comparingInt(score)));
        }
    }

    /** The stated size, unless the body gainsays it. */
    DuctPart.Section section() {
        Prism prism = prism();
        if (prism == null) {
            return stated;
        }
        if (!agrees(prism.section(), SIZE_SLACK_M)) {
            return prism.section();
        }
        return stated.round() == prism.section().round() ? stated : prism.section();
    }

    /** A bent duct is given the chord between its farthest corners. */
    List<Point> axis() {
        Prism prism = prism();
        if (prism != null) {
            return List.of(point(prism.start()), point(prism.end()));
        }
        if (corners.length == 0 || !(role.kind().isDuct() || role.kind() == DuctPart.Kind.SILENCER)) {
            return List.of();
        }
        Vec one = farthest(Vec.at(corners, 0));
        return List.of(point(one), point(farthest(one)));
    }

    DuctPart.Footprint footprint() {
        if (role.kind() != DuctPart.Kind.TERMINAL || corners.length == 0) {
            return DuctPart.Footprint.NONE;
        }
        Coordinate[] plan = IntStream.range(0, corners.length / 3)
                .mapToObj(i -> new Coordinate(corners[3 * i] - corners[0], corners[3 * i + 1] - corners[1]))
                .toArray(Coordinate[]::new);
        Coordinate[] around = MinimumAreaRectangle.getMinimumRectangle(
                        new ConvexHull(plan, new GeometryFactory()).getConvexHull())
                .getCoordinates();
        double lengthM = around.length < 2 ? 0 : around[0].distance(around[1]);
        return lengthM == 0
                ? DuctPart.Footprint.NONE
                : new DuctPart.Footprint(
                        (around[1].x - around[0].x) / lengthM,
                        (around[1].y - around[0].y) / lengthM,
                        lengthM,
                        around.length < 3 ? 0 : around[1].distance(around[2]));
    }

    double distanceToCornerM(Vec from) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length; i += 3) {
            double x = corners[i] - from.x();
            double y = corners[i + 1] - from.y();
            double z = corners[i + 2] - from.z();
            least = Math.min(least, x * x + y * y + z * z);
        }
        return Math.sqrt(least);
    }

    /** Within its prism or its casing if it has one, and else within its bounds. A negative margin shrinks them. */
    boolean holds(Vec at, double marginM) {
        Prism prism = casing == null ? prism() : casing;
        if (prism != null) {
            return prism.holds(at, marginM);
        }
        return bounds != null && corners.length > 0 && bounds.grown(marginM).holds(point(at));
    }

    /** Its distinct corners that lie within the other body. */
    Set<Vec> cornersIn(DuctBody other, double marginM) {
        Set<Vec> within = new HashSet<>();
        Box around = other.bounds == null ? null : other.bounds.grown(marginM);
        for (int i = 0; around != null && i < corners.length; i += 3) {
            Vec corner = Vec.at(corners, i);
            if (around.holds(point(corner)) && other.holds(corner, marginM)) {
                within.add(corner);
            }
        }
        return within;
    }

    private boolean agrees(DuctPart.Section drawn, double slackM) {
        return stated.isKnown()
                && Math.abs(drawn.largerSideM() - stated.largerSideM()) <= slackM
                && Math.abs(drawn.smallerSideM() - stated.smallerSideM()) <= slackM
                && stated.smallerSideM() > drawn.smallerSideM() / 3;
    }

    private Vec farthest(Vec from) {
        return IntStream.range(0, corners.length / 3)
                .mapToObj(i -> Vec.at(corners, 3 * i))
                .max(Comparator.comparingDouble(corner -> corner.minus(from).length()))
                .orElseThrow();
    }

    /** The bore of a bent tube, from its volume V and its surface S = 4 V / d + π d² / 2. */
    private static DuctPart.Section hose(List<Face> faces) {
        double volumeM3 = 0;
        double surfaceM2 = 0;
        for (Face face : faces) {
            double[] loop = face.loops().get(0);
            Vec area = Vec.areaOf(loop).times(0.5);
            volumeM3 +=
                    area.dot(Vec.at(loop, 0).minus(Vec.at(faces.get(0).loops().get(0), 0))) / 3;
            surfaceM2 += area.length();
        }
        double boreM = 0;
        for (int pass = 0; pass < 4; pass++) {
            boreM = 4 * Math.abs(volumeM3) / (surfaceM2 - Math.PI * boreM * boreM / 2);
        }
        return boreM >= NARROWEST_HOSE_M && boreM <= WIDEST_HOSE_M
                ? DuctPart.Section.round(boreM)
                : DuctPart.Section.UNKNOWN;
    }

    private static Point point(Vec at) {
        return new Point(at.x(), at.y(), at.z());
    }

    private static double[] corners(List<Face> faces) {
        double[] all = new double
                [faces.stream().mapToInt(face -> face.loops().get(0).length).sum()];
        int filled = 0;
        for (Face face : faces) {
            double[] loop = face.loops().get(0);
            System.arraycopy(loop, 0, all, filled, loop.length);
            filled += loop.length;
        }
        return all;
    }
}
