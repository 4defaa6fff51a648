package org.raincheck.building;

import java.util.List;
import java.util.function.Function;

/** Tells what encloses a room. */
@FunctionalInterface
public interface Sides extends Function<Room, List<RoomSide>> {
    /**
     * Those of a room's sides that may hold a door, pane or panel toward another room, and its whole top if a ceiling
     * may hang there. A survey can find these much sooner than all.
     */
    default List<RoomSide> withDoorsOrCeiling(Room room) {
        return apply(room);
    }
}
