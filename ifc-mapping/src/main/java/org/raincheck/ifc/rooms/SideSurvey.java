package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Once;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Point;
import org.raincheck.building.RoomSide;
import org.raincheck.building.RoomSide.Position;
import org.raincheck.building.StackItem;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Frame;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Region;
import org.raincheck.ifc.overlay.Span;
import org.raincheck.ifc.structure.LeafRule;

/** Looks out of one room in every direction, as far as the next room or the outdoors. */
final class SideSurvey {
    /** Floors and ceilings this far apart may still be one build-up, with a void between them. */
    private static final double FLOOR_REACH_M = 3;

    /** A floor may lie this far below a space, or below the raised floor that it carries. */
    private static final double FLOOR_VOID_M = 0.45;

    /** Partitions and floors are thinner than this, so a narrower strip with no room beyond is the end of one. */
    private static final double WIDEST_STRIP_M = 0.45;

    /** How far a space may be drawn into its wall. */
    private static final double INSET_M = 0.1;

    /** A space may start under its flooring, and run past its ceiling, by this much. */
    private static final double FLOORING_M = 0.3;

    private static final double CEILING_VOID_M = 1.5;

    /** The cosine of 80°. Steeper faces count as that steep, so that their area stays finite. */
    private static final double LEAST_FACING = 0.17;

    /** Smaller pieces are slivers between elements. */
    private static final double LEAST_AREA_M2 = 0.05;

    /** A wall is outdoors if so many of its points are. A single one may look out through a doorway. */
    private static final int LEAST_OPEN_POINTS = 2;

    private static final int POINTS_ON_WALL = 5;

    private final Body<SightTarget> room;
    private final Surroundings around;
    private final Compass compass;
    private final Supplier<List<Outlook>> walls = new Once<>(this::wallOutlooks);
    private final List<Outlook> levels;

    /** One face of the room. Its sides are surveyed on request, from the bodies within its reach. */
    private record Outlook(
            Position position, Supplier<List<Body<SightTarget>>> bodies, Supplier<List<RoomSide>> sides) {
        boolean mayHoldDoorOrCeiling() {
            boolean neighbour = false;
            boolean infill = false;
            for (Body<SightTarget> body : bodies.get()) {
                if (body.owner() instanceof FabricElement part) {
                    if (position == Position.TOP && isCeiling(part)) {
                        return true;
                    }
                    infill |= part.kind().isInfill();
                } else {
                    neighbour = true;
                }
            }
            return infill && neighbour;
        }
    }

    /** The cells of one view that show the same elements, with the same room beyond. The largest stands for all. */
    private static final class SidePiece {
        final Cell<SightTarget> cell;
        final List<Span<FabricElement>> stack;
        final @Nullable Space neighbour;
        final List<Region> regions = new ArrayList<>();
        double areaM2;

        SidePiece(Cell<SightTarget> cell, List<Span<FabricElement>> stack, @Nullable Space neighbour) {
            this.cell = cell;
            this.stack = stack;
            this.neighbour = neighbour;
        }

        boolean showsSameElements(SidePiece other) {
            boolean same = stack.size() == other.stack.size();
            for (int i = 0; same && i < stack.size(); i++) {
                same = stack.get(i).owner() == other.stack.get(i).owner();
            }
            return same;
        }

        Span<FabricElement> last() {
            return stack.get(stack.size() - 1);
        }

        boolean isWiderThan(double widthM) {
            return Region.union(regions).isWiderThan(widthM);
        }
    }

    SideSurvey(Body<SightTarget> room, Surroundings around, Compass compass) {
        this.room = room;
        this.around = around;
        this.compass = compass;
        Box bounds = room.bounds().grown(-1e-3);
        this.levels = List.of(
                level(
                        Position.FLOOR,
                        bounds.between(
                                bounds.min().zM() - FLOOR_REACH_M, bounds.max().zM())),
                level(Position.TOP, bounds.between(bounds.min().zM(), Double.POSITIVE_INFINITY)));
    }

    List<RoomSide> all() {
        return sides(walls.get(), outlook -> true);
    }

    List<RoomSide> withDoorsOrCeiling() {
        return sides(around.hasUprightInfills() ? walls.get() : List.of(), Outlook::mayHoldDoorOrCeiling);
    }

    private List<RoomSide> sides(List<Outlook> ofWalls, Predicate<Outlook> wanted) {
        List<RoomSide> sides = new ArrayList<>();
        for (List<Outlook> outlooks : List.of(ofWalls, levels)) {
            for (Outlook outlook : outlooks) {
                if (wanted.test(outlook)) {
                    sides.addAll(outlook.sides.get());
                }
            }
        }
        return sides;
    }

    private List<Outlook> wallOutlooks() {
        return WallPlanes.of(room).stream().map(this::wall).toList();
    }

    private Outlook wall(WallPlanes.Plane plane) {
        Body<SightTarget> face = new Body<>(room.owner(), plane.facets());
        Box bounds = face.bounds();
        Box inner = bounds.between(bounds.min().zM() + 1e-3, bounds.max().zM() - 1e-3);
        Box reach = inner.moved(-INSET_M * plane.x(), -INSET_M * plane.y())
                .union(inner.moved(LeafRule.REACH_M * plane.x(), LeafRule.REACH_M * plane.y()));
        Supplier<List<Body<SightTarget>>> bodies =
                () -> withNeighbours(around.walls().get().touching(reach), reach);
        return new Outlook(Position.WALL, bodies, new Once<>(() -> wallSides(plane, face, bodies.get())));
    }

    private Outlook level(Position position, Box reach) {
        Supplier<List<Body<SightTarget>>> bodies =
                () -> withNeighbours(around.elements().sheetsTouching(reach), reach);
        return new Outlook(position, bodies, new Once<>(() -> levelSides(position, reach, bodies.get())));
    }

    private List<Body<SightTarget>> withNeighbours(List<Body<SightTarget>> elements, Box reach) {
        elements.addAll(around.neighbours(room, reach));
        return elements;
    }

    private List<RoomSide> wallSides(WallPlanes.Plane plane, Body<SightTarget> face, List<Body<SightTarget>> bodies) {
        List<RoomSide> sides = new ArrayList<>();
        Frame frame = plane.frame();
        for (SidePiece piece : pieces(Position.WALL, frame, Overlay.split(frame, face, bodies))) {
            boolean outdoors = piece.neighbour == null && facesOutdoors(piece, plane);
            sides.add(side(Position.WALL, frame, piece, compass.azimuthDeg(plane.x(), plane.y()), outdoors));
        }
        return sides;
    }

    /** A porch may cover a part of it, so one point would leave the answer to how the wall happens to be meshed. */
    private boolean facesOutdoors(SidePiece piece, WallPlanes.Plane plane) {
        int open = 0;
        for (Point point : Region.union(piece.regions)
                .spreadPoints(POINTS_ON_WALL, piece.last().farM())) {
            if (!around.isEnclosed(point, plane.x(), plane.y()) && ++open == LEAST_OPEN_POINTS) {
                return true;
            }
        }
        return false;
    }

    private List<RoomSide> levelSides(Position position, Box reach, List<Body<SightTarget>> bodies) {
        List<RoomSide> sides = new ArrayList<>();
        Frame frame =
                position == Position.TOP ? room.planFrame() : room.planFrame().reversed();
        Box plan = reach.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (SidePiece piece : pieces(position, frame, Overlay.split(frame, room, bodies, plan))) {
            boolean outdoors = position == Position.TOP && piece.neighbour == null && isOutermost(piece);
            sides.add(side(position, frame, piece, 0, outdoors));
        }
        return sides;
    }

    private static boolean isOutermost(SidePiece piece) {
        Span<FabricElement> last = piece.last();
        for (Span<SightTarget> span : piece.cell.others()) {
            if (span.owner() instanceof FabricElement && span.nearM() > last.farM() + SkyLineReader.HEADROOM_M) {
                return false;
            }
        }
        return !isCeiling(last.owner());
    }

    private List<SidePiece> pieces(Position position, Frame frame, List<Cell<SightTarget>> cells) {
        cells.sort((first, second) -> Double.compare(second.areaM2(), first.areaM2()));
        List<SidePiece> pieces = new ArrayList<>();
        for (Cell<SightTarget> cell : cells) {
            SidePiece found = read(position, cell);
            if (!found.stack.isEmpty()) {
                SidePiece home = homeOf(found, pieces);
                home.regions.add(cell.region());
                double facing = Math.abs(
                        frame.facing(cell.own().get(cell.own().size() - 1).exit()));
                home.areaM2 += cell.areaM2() / Math.max(facing, LEAST_FACING);
            }
        }
        return withoutStrips(pieces);
    }

    private static SidePiece homeOf(SidePiece found, List<SidePiece> pieces) {
        for (SidePiece piece : pieces) {
            if (piece.neighbour == found.neighbour && piece.showsSameElements(found)) {
                return piece;
            }
        }
        pieces.add(found);
        return found;
    }

    /** Where a partition or a floor meets the far side, no room lies beyond. Such strips join their element's rest. */
    private static List<SidePiece> withoutStrips(List<SidePiece> pieces) {
        pieces.sort((first, second) -> Double.compare(second.areaM2, first.areaM2));
        List<SidePiece> kept = new ArrayList<>();
        for (SidePiece piece : pieces) {
            SidePiece host = null;
            for (SidePiece larger : kept) {
                boolean sameFace =
                        larger.stack.get(0).owner() == piece.stack.get(0).owner()
                                || larger.last().owner() == piece.last().owner();
                host = host == null && sameFace ? larger : host;
            }
            if (host != null && !piece.isWiderThan(piece.neighbour == null ? WIDEST_STRIP_M : INSET_M)) {
                host.areaM2 += piece.areaM2;
            } else if (piece.areaM2 > LEAST_AREA_M2) {
                kept.add(piece);
            }
        }
        return kept;
    }

    private static SidePiece read(Position position, Cell<SightTarget> cell) {
        double faceM = cell.ownFarM();
        double insetM = switch (position) {
            case WALL -> INSET_M;
            case FLOOR -> Math.min(FLOORING_M, (faceM - cell.ownNearM()) / 2);
            case TOP -> Math.min(CEILING_VOID_M, (faceM - cell.ownNearM()) / 2);
        };
        Span<SightTarget> next = null;
        for (Span<SightTarget> span : cell.others()) {
            boolean beyond =
                    span.owner() instanceof Space && span.nearM() > faceM - insetM && span.farM() > faceM + INSET_M;
            next = beyond && (next == null || span.nearM() < next.nearM()) ? span : next;
        }
        List<Span<FabricElement>> before = new ArrayList<>();
        for (Span<SightTarget> span : cell.others()) {
            if (span.owner() instanceof FabricElement part
                    && span.farM() > faceM - insetM
                    && (next == null || span.nearM() < next.nearM() + (isCeiling(part) ? CEILING_VOID_M : INSET_M))) {
                before.add(Stacks.of(part, span));
            }
        }
        List<Span<FabricElement>> stack = position == Position.WALL
                ? LeafRule.WALL.leavesBehind(faceM, before, Span::nearM, Span::farM)
                : levelStack(position, faceM, before);
        double reachedM = faceM;
        for (Span<FabricElement> span : stack) {
            reachedM = Math.max(reachedM, span.farM());
        }
        double gapM = next == null ? Double.POSITIVE_INFINITY : next.nearM() - reachedM;
        boolean adjoins = position == Position.WALL ? LeafRule.WALL.bridges(gapM) : gapM < CEILING_VOID_M;
        return new SidePiece(cell, Stacks.tidy(stack), next != null && adjoins ? (Space) next.owner() : null);
    }

    /** The elements that make up the floor or the top, of those before the next room. */
    private static List<Span<FabricElement>> levelStack(
            Position position, double faceM, List<Span<FabricElement>> nearestFirst) {
        List<Span<FabricElement>> stack = new ArrayList<>();
        double gapM = position == Position.TOP ? FLOOR_REACH_M : FLOOR_VOID_M;
        double reachedM = faceM;
        for (Span<FabricElement> span : nearestFirst) {
            if (span.nearM() < reachedM + gapM || isPastCeiling(position, stack, span.owner())) {
                stack.add(span);
                reachedM = Math.max(reachedM, span.farM());
            }
        }
        return stack;
    }

    /** A ceiling belongs with the floor or roof above it, however deep the void. */
    private static boolean isPastCeiling(Position position, List<Span<FabricElement>> stack, FabricElement part) {
        if (position == Position.TOP) {
            return stack.isEmpty() || isCeiling(stack.get(stack.size() - 1).owner());
        }
        return !stack.isEmpty() && isCeiling(part);
    }

    private static boolean isCeiling(FabricElement part) {
        return part.kind() == Element.Kind.CEILING;
    }

    private static RoomSide side(Position position, Frame frame, SidePiece piece, double azimuthDeg, boolean outdoors) {
        List<StackItem> items = new ArrayList<>();
        for (int i = piece.stack.size() - 1; i >= 0; i--) {
            Span<FabricElement> span = piece.stack.get(i);
            items.add(Stacks.item(span, frame.facing(span.exit()), Stacks.voidInsideM(piece.stack, i)));
        }
        return new RoomSide(
                position,
                List.copyOf(items),
                piece.areaM2,
                azimuthDeg,
                piece.neighbour == null ? null : piece.neighbour.identity(),
                outdoors);
    }
}
