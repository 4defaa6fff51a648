package org.raincheck.ifc.ducts;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    final DuctClass role;
    final DuctPart.Air air;
    final @Nullable Box bounds;
    /** x, y and z of each corner of each face. */
    final double[] corners;

    private final DuctPart.Section stated;
    private List<Prism> readings;

    DuctBody(Product product, DuctClass role, DuctPart.Air air, DuctPart.Section stated) {
        Shape shape = product.uncutShapeOrThatOfParts();
        Point position = shape.bounds() == null ? product.position() : null;
        List<Face> faces = shape.faces();
        this.role = role;
        this.air = air;
        this.stated = stated;
        this.bounds = position == null ? shape.bounds() : new Box(position, position);
        this.corners = corners(faces);
        boolean straight = role.kind().isDuct() || role.kind() == DuctPart.Kind.SILENCER;
        List<Prism> all = straight ? Prism.readings(faces, corners) : List.of();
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

    double distanceToCornerM(Vec from) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length; i += 3) {
            Vec offset = Vec.at(corners, i).minus(from);
            least = Math.min(least, offset.dot(offset));
        }
        return Math.sqrt(least);
    }

    /** Within its prism if it has one, and else within its bounds. A negative margin shrinks them. */
    boolean holds(Vec at, double marginM) {
        Prism prism = prism();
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
