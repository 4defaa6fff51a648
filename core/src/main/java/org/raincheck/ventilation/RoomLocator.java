package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.BoxTree;
import org.raincheck.building.Outline;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;

/** Finds the room that holds a point, or whose ceiling void does. */
final class RoomLocator {
    /** A lower space is a void that was drawn as a space, and belongs to the room below. */
    private static final double LOWEST_ROOM_M = 1.8;

    private static final double DEEPEST_VOID_M = 2.5;
    private static final double SLACK_M = 0.02;

    private final List<Room> rooms;
    private final BoxTree byPlace;
    private final NavigableSet<Double> storeysM = new TreeSet<>();

    /**
     * Where sound enters the building.
     *
     * @param room -1 for none
     * @param at null for a part that the settings add
     * @param inVoid whether it lies above the space that is drawn
     */
    record Place(int room, @Nullable Point at, boolean inVoid) {
        static final Place NOWHERE = new Place(-1, null, false);

        boolean isInRoom() {
            return room >= 0;
        }
    }

    /** Only the rooms that pass the test are ever found. */
    RoomLocator(List<Room> rooms, IntPredicate counts) {
        this.rooms = rooms;
        List<@Nullable Box> boxes = new ArrayList<>();
        for (int index = 0; index < rooms.size(); index++) {
            Box bounds = counts.test(index) ? rooms.get(index).bounds() : null;
            boxes.add(bounds);
            if (bounds != null && bounds.heightM() >= LOWEST_ROOM_M) {
                storeysM.add(rooms.get(index).storey().elevationM());
            }
        }
        this.byPlace = new BoxTree(boxes);
    }

    /** The rooms whose floor lies below a point, the nearest first, but voids that are drawn as spaces last. */
    List<Integer> below(Point point) {
        List<Integer> below = new ArrayList<>(
                touching(new Box(point, point).between(Double.NEGATIVE_INFINITY, point.zM() + SLACK_M)));
        below.removeIf(room -> !covers(rooms.get(room).outline(), point));
        below.sort(Comparator.comparing((Integer room) -> bounds(room).heightM() < LOWEST_ROOM_M)
                .thenComparingDouble(room -> -floorM(room)));
        return below;
    }

    Place of(Point point) {
        for (int room : below(point)) {
            boolean inVoid = point.zM() > bounds(room).max().zM() + SLACK_M;
            if (!inVoid || isInVoid(room, point)) {
                return new Place(room, point, inVoid);
            }
        }
        return Place.NOWHERE;
    }

    /** The rooms whose bounds a box meets. */
    List<Integer> touching(Box box) {
        return IntStream.of(byPlace.touching(box)).boxed().toList();
    }

    double floorM(int room) {
        return bounds(room).min().zM();
    }

    private boolean isInVoid(int room, Point point) {
        double topM = bounds(room).max().zM();
        Double nextStoreyM = storeysM.ceiling(Math.max(topM - 0.5, floorM(room) + 1));
        List<RoofPatch> overhead = rooms.get(room).patches().stream()
                .filter(patch -> covers(patch.outline(), point))
                .toList();
        if (!overhead.isEmpty()) {
            return overhead.stream()
                    .anyMatch(patch -> point.zM()
                            <= patch.stack().get(0).element().bounds().max().zM());
        }
        return point.zM() <= topM + DEEPEST_VOID_M && (nextStoreyM == null || point.zM() < nextStoreyM);
    }

    private Box bounds(int room) {
        return Objects.requireNonNull(rooms.get(room).bounds());
    }

    private static boolean covers(Outline outline, Point point) {
        boolean inside = false;
        for (List<Outline.Corner> ring : outline.rings()) {
            for (int index = 0; index < ring.size(); index++) {
                Outline.Corner one = ring.get(index);
                Outline.Corner next = ring.get((index + 1) % ring.size());
                inside ^= (one.yM() > point.yM()) != (next.yM() > point.yM())
                        && point.xM()
                                < one.xM() + (point.yM() - one.yM()) / (next.yM() - one.yM()) * (next.xM() - one.xM());
            }
        }
        return inside;
    }
}
