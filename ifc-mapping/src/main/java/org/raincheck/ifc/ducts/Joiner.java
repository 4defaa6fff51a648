package org.raincheck.ifc.ducts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.raincheck.building.Box;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Vec;

/** Joins by their geometry the parts that ports leave apart. The closest fits are made first. */
final class Joiner {
    /** Flanges and seals are often not drawn. */
    private static final double GAP_M = 0.05;

    private static final double TOUCH_M = 0.02;
    /** So many corners in common are an opening, not a chance touch. */
    private static final int OPENING_CORNERS = 3;
    /** An element of no telling class is in the duct only if it is no larger than this, and the duct ends at its face. */
    private static final double LARGEST_BYSTANDER_M = 3;

    private static final double FACE_M = 0.1;
    /** Ranks a duct that ends in another's side after any that meets an end or a fitting. */
    private static final double SIDE_MISFIT_M = 10;

    private final List<DuctBody> bodies;
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final List<DuctNetwork.Link> links = new ArrayList<>();
    private final STRtree index = new STRtree();
    /** Two bits for each body: whether that end of its prism is joined. */
    private final BitSet joinedTips = new BitSet();

    /** A tip is -1 where the part is not met at an end of its prism. */
    private record Fit(int part, int tip, int other, int otherTip, double misfitM) {}

    private record Touch(int part, int other, int common, int corners, boolean abreast) {}

    private Joiner(List<DuctBody> bodies) {
        this.bodies = bodies;
        for (int part = 0; part < bodies.size(); part++) {
            neighbours.add(new HashSet<>());
            Box bounds = bodies.get(part).bounds;
            if (bounds != null) {
                index.insert(plan(bounds), part);
            }
        }
    }

    /** The stated links, each pair once, and then those that geometry adds. */
    static List<DuctNetwork.Link> join(List<DuctBody> bodies, List<DuctNetwork.Link> stated) {
        Joiner joiner = new Joiner(bodies);
        stated.forEach(joiner::add);
        for (int part = 0; part < bodies.size(); part++) {
            int own = part;
            bodies.get(part).orient(prism -> joiner.tipsMet(own, prism));
        }
        joiner.joinTips();
        joiner.joinTouching();
        return joiner.links;
    }

    private void add(DuctNetwork.Link link) {
        if (neighbours.get(link.from()).add(link.to())) {
            neighbours.get(link.to()).add(link.from());
            links.add(link);
        }
    }

    /** Two points for each end that meets a fan or shares its edge with a part, and one if it only meets a fitting. */
    private int tipsMet(int part, Prism prism) {
        return IntStream.range(0, 2)
                .map(tip -> near(part, prism.tip(tip)).stream()
                        .map(bodies::get)
                        .mapToInt(other ->
                                other.role.kind() == DuctPart.Kind.FAN || rimMisfitM(prism, tip, other) <= GAP_M
                                        ? 2
                                        : other.prism() == null ? 1 : 0)
                        .max()
                        .orElse(0))
                .sum();
    }

    private void joinTips() {
        List<Fit> fits = new ArrayList<>();
        for (int part = 0; part < bodies.size(); part++) {
            Prism prism = bodies.get(part).prism();
            for (int tip = 0; prism != null && tip < 2; tip++) {
                addFits(part, prism, tip, fits);
            }
        }
        fits.sort(Comparator.comparingDouble(Fit::misfitM));
        for (Fit fit : fits) {
            boolean free = !joinedTips.get(2 * fit.part + fit.tip)
                    && (fit.otherTip >= 0
                            ? !joinedTips.get(2 * fit.other + fit.otherTip)
                            : bodies.get(fit.other).prism() != null || hasRoom(fit.other));
            if (free && mayJoin(fit.part, fit.other)) {
                add(new DuctNetwork.Link(fit.part, fit.other, DuctNetwork.Flow.UNKNOWN));
                joinedTips.set(2 * fit.part + fit.tip);
                if (fit.otherTip >= 0) {
                    joinedTips.set(2 * fit.other + fit.otherTip);
                }
            }
        }
    }

    private void addFits(int part, Prism prism, int tip, List<Fit> fits) {
        Vec at = prism.tip(tip);
        // Ports have settled it if one of its partners lies here, and not rather at the other end.
        for (int other : neighbours.get(part)) {
            DuctBody body = bodies.get(other);
            if (body.holds(at, GAP_M)
                    && (!body.holds(prism.tip(1 - tip), GAP_M)
                            || neighbours.get(part).size() > 1)) {
                joinedTips.set(2 * part + tip);
                return;
            }
        }
        for (int other : near(part, at)) {
            DuctBody body = bodies.get(other);
            Prism straight = body.prism();
            if (straight != null) {
                fit(part, prism, tip, other, straight).ifPresent(fits::add);
            } else if (!body.role.isBystander() || isInLine(body, at)) {
                fits.add(new Fit(part, tip, other, -1, rimMisfitM(prism, tip, body)));
            }
        }
    }

    private static Optional<Fit> fit(int part, Prism prism, int tip, int other, Prism straight) {
        Vec at = prism.tip(tip);
        int otherTip =
                at.minus(straight.start()).length() < at.minus(straight.end()).length() ? 0 : 1;
        Vec outward = prism.direction().times(tip == 0 ? -1 : 1);
        double facing = outward.dot(straight.direction()) * (otherTip == 0 ? 1 : -1);
        double apartM = at.minus(straight.tip(otherTip)).length();
        if (facing > 0.9 || (apartM <= GAP_M && facing > -0.5)) {
            return Optional.of(new Fit(part, tip, other, otherTip, apartM));
        }
        return facing > -0.9 ? Optional.of(new Fit(part, tip, other, -1, SIDE_MISFIT_M)) : Optional.empty();
    }

    private static boolean isInLine(DuctBody body, Vec tip) {
        Box bounds = Objects.requireNonNull(body.bounds);
        return Math.max(bounds.widthM(), bounds.heightM()) <= LARGEST_BYSTANDER_M && !body.holds(tip, -FACE_M);
    }

    /** Fittings that meet without a duct between them, and branches and grilles in the side of a duct. */
    private void joinTouching() {
        List<Touch> touches = new ArrayList<>();
        for (int part = 0; part < bodies.size(); part++) {
            DuctBody body = bodies.get(part);
            boolean seeking = lacksLink(part)
                    || body.role.kind() == DuctPart.Kind.FAN
                    || (body.role.kind() == DuctPart.Kind.JUNCTION
                            && neighbours.get(part).size() == 2);
            if (seeking && body.prism() == null && body.bounds != null) {
                for (int other : within(body.bounds.grown(TOUCH_M))) {
                    // A unit that is drawn in sections joins those, but not the next unit.
                    boolean section = body.role.kind() != DuctPart.Kind.FAN
                            || bodies.get(other).role.isBystander();
                    if (other != part && section && !neighbours.get(part).contains(other)) {
                        touches.add(touch(part, other));
                    }
                }
            }
        }
        touches.sort(Comparator.comparing(Touch::abreast)
                .thenComparingInt(touch -> -touch.common)
                .thenComparingInt(touch -> -touch.corners));
        for (Touch touch : touches) {
            DuctBody other = bodies.get(touch.other);
            boolean opening = touch.common >= OPENING_CORNERS;
            boolean takes = other.prism() != null
                    ? branches(bodies.get(touch.part).role)
                    : hasRoom(touch.other)
                            && (opening || lacksLink(touch.other) || other.role.mostLinks() == Integer.MAX_VALUE);
            boolean wanted = lacksLink(touch.part)
                    ? opening || touch.corners >= OPENING_CORNERS
                    : opening && other.prism() == null && hasRoom(touch.part);
            boolean chance = !opening
                    && other.role.isBystander()
                    && neighbours.get(touch.other).isEmpty();
            boolean apart = touch.abreast && !(lacksLink(touch.part) && lacksLink(touch.other));
            if (takes && wanted && !chance && !apart && mayJoin(touch.part, touch.other)) {
                add(new DuctNetwork.Link(touch.part, touch.other, DuctNetwork.Flow.UNKNOWN));
            }
        }
    }

    /** Whether such a part can sit in the side of a duct. A cap or a sensor there leads nowhere. */
    private static boolean branches(DuctClass role) {
        return role.kind() == DuctPart.Kind.TERMINAL || (role.certain() && role.kind() != DuctPart.Kind.CAP);
    }

    private Touch touch(int part, int other) {
        Set<Vec> own = bodies.get(part).cornersIn(bodies.get(other), TOUCH_M);
        Set<Vec> theirs = bodies.get(other).cornersIn(bodies.get(part), TOUCH_M);
        long common = own.stream()
                .filter(corner ->
                        theirs.stream().anyMatch(their -> their.minus(corner).length() <= TOUCH_M))
                .count();
        return new Touch(part, other, (int) common, Math.max(own.size(), theirs.size()), areAbreast(part, other));
    }

    /** Whether they lie side by side in two parallel runs, as supply and extract do. Only a U-turn joins such parts. */
    private boolean areAbreast(int part, int other) {
        Point one = Objects.requireNonNull(bodies.get(part).bounds).centre();
        Point two = Objects.requireNonNull(bodies.get(other).bounds).centre();
        Vec offset = new Vec(two.xM() - one.xM(), two.yM() - one.yM(), two.zM() - one.zM());
        return ductDirections(part)
                .filter(own -> Math.abs(own.dot(offset)) < 0.02 * offset.length())
                .anyMatch(own -> bodies.get(other).prism() == null
                        && ductDirections(other).anyMatch(theirs -> Math.abs(own.dot(theirs)) > 0.999));
    }

    private Stream<Vec> ductDirections(int part) {
        return neighbours.get(part).stream()
                .flatMap(neighbour -> Stream.ofNullable(bodies.get(neighbour).prism()))
                .map(Prism::direction);
    }

    /** Supply and extract may touch, but meet only in the plant. A part that is very short lets its two neighbours touch. */
    private boolean mayJoin(int part, int other) {
        DuctPart.Air one = bodies.get(part).air;
        DuctPart.Air two = bodies.get(other).air;
        boolean opposed = (one == DuctPart.Air.SUPPLY && two == DuctPart.Air.EXTRACT)
                || (one == DuctPart.Air.EXTRACT && two == DuctPart.Air.SUPPLY);
        return !opposed && Collections.disjoint(neighbours.get(part), neighbours.get(other));
    }

    private boolean lacksLink(int part) {
        return neighbours.get(part).size() < bodies.get(part).role.leastLinks();
    }

    private boolean hasRoom(int part) {
        return neighbours.get(part).size() < bodies.get(part).role.mostLinks();
    }

    private static double rimMisfitM(Prism prism, int tip, DuctBody other) {
        return prism.rim(tip).stream()
                .mapToDouble(other::distanceToCornerM)
                .average()
                .orElseThrow();
    }

    /** The other parts that hold a point, or nearly. */
    private List<Integer> near(int part, Vec at) {
        List<Integer> found =
                within(Box.around(new double[] {at.x(), at.y(), at.z()}).grown(GAP_M));
        found.removeIf(other -> other == part || !bodies.get(other).holds(at, GAP_M));
        return found;
    }

    private List<Integer> within(Box box) {
        List<Integer> found = new ArrayList<>();
        index.query(plan(box), item -> found.add((Integer) item));
        found.removeIf(part -> !box.touches(Objects.requireNonNull(bodies.get(part).bounds)));
        Collections.sort(found);
        return found;
    }

    private static Envelope plan(Box box) {
        return new Envelope(
                box.min().xM(), box.max().xM(), box.min().yM(), box.max().yM());
    }
}
