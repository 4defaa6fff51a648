package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Point;

/** How the parts are joined, and where along a duct its neighbours meet it. */
final class DuctGraph {
    /** A neighbour whose middle lies this near a duct's end, or whose bounds do, is at that end. */
    private static final double END_M = 0.03;

    private final List<DuctPart> parts;
    private final List<List<Integer>> neighbours;
    private final Map<List<Integer>, DuctNetwork.Flow> flows = new HashMap<>();
    private final List<List<Integer>> plants = new ArrayList<>();
    private final int[] plantOf;
    private final BitSet looseEnds = new BitSet();

    DuctGraph(List<DuctPart> parts, List<DuctNetwork.Link> links) {
        this.parts = parts;
        this.neighbours = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(parts.size())
                .toList();
        for (DuctNetwork.Link link : links) {
            neighbours.get(link.from()).add(link.to());
            neighbours.get(link.to()).add(link.from());
            if (link.flow() != DuctNetwork.Flow.UNKNOWN) {
                flows.put(List.of(link.from(), link.to()), link.flow());
            }
        }
        // The same order with ports and without.
        neighbours.forEach(own ->
                own.sort(Comparator.comparing(part -> parts.get(part).identity().globalId())));
        plantOf = new int[parts.size()];
        Arrays.fill(plantOf, -1);
        for (int part = 0; part < parts.size(); part++) {
            looseEnds.set(part, findsLooseEnd(part));
            if (plantOf[part] < 0) {
                gather(part);
            }
        }
    }

    List<Integer> neighbours(int part) {
        return neighbours.get(part);
    }

    /** The groups of parts that are joined to each other. */
    List<List<Integer>> plants() {
        return plants;
    }

    int plantOf(int part) {
        return plantOf[part];
    }

    /** What the ports say of a flow from one part to the next. Null if they say that it runs the other way. */
    DuctNetwork.@Nullable Flow flow(int from, int to) {
        DuctNetwork.Flow back = flows.get(List.of(to, from));
        return back == DuctNetwork.Flow.FORWARD
                ? null
                : flows.getOrDefault(List.of(from, to), back == null ? DuctNetwork.Flow.UNKNOWN : back);
    }

    /** How far from a duct's first end a neighbour meets it. */
    double alongM(int duct, int neighbour) {
        DuctPart part = parts.get(duct);
        Point centre = centre(duct);
        Point meeting = centre == null ? null : nearestPoint(neighbour, centre);
        if (meeting == null || part.lengthM() == 0) {
            return 0;
        }
        double alongM = fraction(part.axis(), meeting) * part.lengthM();
        boolean first = alongM < part.lengthM() / 2;
        Box bounds = parts.get(neighbour).bounds();
        boolean atEnd = part.kind() != DuctPart.Kind.STRAIGHT
                || Math.min(alongM, part.lengthM() - alongM) <= END_M
                || (bounds != null && bounds.grown(END_M).holds(part.axis().get(first ? 0 : 1)));
        return !atEnd ? alongM : first ? 0 : part.lengthM();
    }

    /** Whether air could leave it by an end that is joined to nothing. */
    boolean hasLooseEnd(int index) {
        return looseEnds.get(index);
    }

    private boolean findsLooseEnd(int index) {
        DuctPart part = parts.get(index);
        return switch (part.kind()) {
            case TERMINAL, CAP, FAN -> false;
            default ->
                neighbours(index).size() < 2
                        || (part.kind() == DuctPart.Kind.STRAIGHT
                                && part.lengthM() > 0
                                && neighbours(index).stream().allMatch(this::hasBody)
                                && !(isJoinedAt(index, 0) && isJoinedAt(index, part.lengthM())));
        };
    }

    /** Of a part that has any. None if it has no place, and two for a duct that is joined only in its side, or not at all. */
    List<Point> looseEnds(int index) {
        DuctPart part = parts.get(index);
        return part.axis().isEmpty()
                ? Stream.ofNullable(centre(index)).toList()
                : isJoinedAt(index, 0)
                        ? part.axis().subList(1, 2)
                        : isJoinedAt(index, part.lengthM()) ? part.axis().subList(0, 1) : part.axis();
    }

    /** The angle by which a fitting turns the air between two neighbours; a right angle if that cannot be told. */
    double turnDeg(int before, int fitting, int after) {
        double[] in = outward(fitting, before);
        double[] out = outward(fitting, after);
        double lengths = Math.sqrt(dot(in, in) * dot(out, out));
        return lengths < 1e-9 ? 90 : Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, -dot(in, out) / lengths))));
    }

    /** The direction from a part to its neighbour: along that one's axis, if it has one. Zeros if either has no place. */
    double[] outward(int part, int neighbour) {
        Point from = centre(part);
        Point to = centre(neighbour);
        List<Point> axis = parts.get(neighbour).axis();
        if (from == null || to == null) {
            return new double[3];
        }
        if (axis.isEmpty() || parts.get(neighbour).kind() == DuctPart.Kind.FLEXIBLE) {
            return between(from, to);
        }
        double along = fraction(axis, from);
        // In the side of a duct, it is square to it.
        return along > 0 && along < 1 ? between(from, at(axis, along)) : between(at(axis, along), at(axis, 1 - along));
    }

    @Nullable
    Point centre(int part) {
        Box bounds = parts.get(part).bounds();
        return bounds == null ? null : bounds.centre();
    }

    static Point at(List<Point> axis, double fraction) {
        Point start = axis.get(0);
        double[] run = between(start, axis.get(1));
        return new Point(
                start.xM() + fraction * run[0], start.yM() + fraction * run[1], start.zM() + fraction * run[2]);
    }

    private boolean hasBody(int part) {
        Box bounds = parts.get(part).bounds();
        return bounds != null && bounds.widthM() > 0;
    }

    private boolean isJoinedAt(int duct, double endM) {
        return neighbours(duct).stream().anyMatch(neighbour -> alongM(duct, neighbour) == endM);
    }

    private @Nullable Point nearestPoint(int part, Point to) {
        List<Point> axis = parts.get(part).axis();
        return axis.isEmpty() ? centre(part) : at(axis, fraction(axis, to));
    }

    /** From 0 to 1: where on an axis the point nearest to another lies. */
    private static double fraction(List<Point> axis, Point point) {
        double[] run = between(axis.get(0), axis.get(1));
        double squareM2 = dot(run, run);
        return squareM2 == 0 ? 0 : Math.max(0, Math.min(1, dot(between(axis.get(0), point), run) / squareM2));
    }

    private static double[] between(Point from, Point to) {
        return new double[] {to.xM() - from.xM(), to.yM() - from.yM(), to.zM() - from.zM()};
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }

    private void gather(int first) {
        List<Integer> members = new ArrayList<>(List.of(first));
        plantOf[first] = plants.size();
        for (int next = 0; next < members.size(); next++) {
            for (int neighbour : neighbours(members.get(next))) {
                if (plantOf[neighbour] < 0) {
                    plantOf[neighbour] = plants.size();
                    members.add(neighbour);
                }
            }
        }
        plants.add(members);
    }
}
