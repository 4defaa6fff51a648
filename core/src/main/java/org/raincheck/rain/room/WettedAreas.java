package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.building.Building;
import org.raincheck.building.Identity;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.building.StackItem;
import org.raincheck.rain.Exposure;

/** Finds the surfaces whose rain noise reaches a room. */
final class WettedAreas {
    private static final double WALL_SLOPE_DEG = 90;

    private final Building building;
    private final boolean wetWalls;
    private final Map<Identity, List<List<WettedArea>>> views = new ConcurrentHashMap<>();
    private final Map<Identity, Room> attics = new HashMap<>();

    WettedAreas(Building building, boolean wetWalls) {
        this.building = building;
        this.wetWalls = wetWalls;
        building.rooms().stream()
                .filter(room -> room.kind() == Room.Kind.ATTIC)
                .forEach(attic -> attics.put(attic.identity(), attic));
    }

    /** What lies straight above the room, and its outer walls in a wind. */
    List<WettedArea> direct(Room room) {
        return views(room).get(0);
    }

    /** Those of all its {@link #views}. */
    List<WettedArea> all(Room room) {
        List<List<WettedArea>> own = views(room);
        return own.size() == 1 ? own.get(0) : own.stream().flatMap(List::stream).toList();
    }

    private List<WettedArea> straightAbove(Room room) {
        List<WettedArea> areas = walls(room);
        room.patches()
                .forEach(patch -> areas.add(new WettedArea(patch.stack(), patch.wettedAreaM2(), exposure(patch))));
        return List.copyOf(areas);
    }

    /** What lies straight above the room; and for one under an attic, also that attic's sound spread evenly. */
    List<List<WettedArea>> views(Room room) {
        return views.computeIfAbsent(
                room.identity(),
                unused -> room.patches().stream().anyMatch(patch -> patch.attic() != null)
                        ? List.of(straightAbove(room), shared(room))
                        : List.of(straightAbove(room)));
    }

    /** With an attic's sound spread evenly over its floor: a rooflight in it is heard in every room below. */
    private List<WettedArea> shared(Room room) {
        List<WettedArea> areas = walls(room);
        for (RoofPatch patch : room.patches()) {
            Room attic = patch.attic() == null ? null : attics.get(patch.attic());
            int floor = attic == null ? 0 : firstItemBelow(attic, patch);
            if (attic == null || floor == 0 || floor == patch.stack().size()) {
                areas.add(new WettedArea(patch.stack(), patch.wettedAreaM2(), exposure(patch)));
                continue;
            }
            double share = patch.planAreaM2()
                    / attic.patches().stream()
                            .mapToDouble(RoofPatch::planAreaM2)
                            .sum();
            for (RoofPatch roof : attic.patches()) {
                List<StackItem> stack = new ArrayList<>(roof.stack());
                StackItem lining = stack.remove(stack.size() - 1);
                stack.add(new StackItem(
                        lining.element(),
                        lining.thicknessM(),
                        patch.stack().get(floor - 1).voidInsideM(),
                        lining.ribbed()));
                stack.addAll(patch.stack().subList(floor, patch.stack().size()));
                areas.add(new WettedArea(stack, share * roof.wettedAreaM2(), exposure(roof)));
            }
        }
        return areas;
    }

    private static int firstItemBelow(Room attic, RoofPatch patch) {
        List<Identity> atticRoof = attic.patches().stream()
                .flatMap(roof -> roof.stack().stream())
                .map(item -> item.element().identity())
                .toList();
        return (int) patch.stack().stream()
                .takeWhile(item -> atticRoof.contains(item.element().identity()))
                .count();
    }

    private List<WettedArea> walls(Room room) {
        List<WettedArea> areas = new ArrayList<>();
        for (RoomSide side : wetWalls ? building.sides().apply(room) : List.<RoomSide>of()) {
            if (side.outdoors() && side.position() == RoomSide.Position.WALL) {
                areas.add(new WettedArea(side.stack(), side.areaM2(), new Exposure(WALL_SLOPE_DEG, side.azimuthDeg())));
            }
        }
        return areas;
    }

    private static Exposure exposure(RoofPatch patch) {
        return new Exposure(patch.slopeDeg(), patch.azimuthDeg());
    }
}
