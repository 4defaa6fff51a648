package org.raincheck.building;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of what encloses a room, with what lies beyond it.
 *
 * @param stack from the far side toward the room; never empty
 * @param azimuthDeg for a wall, the direction out of the room, clockwise from north
 * @param neighbour the room beyond, if there is one
 * @param outdoors whether the weather reaches its far side
 */
public record RoomSide(
        Position position,
        List<StackItem> stack,
        double areaM2,
        double azimuthDeg,
        @Nullable Identity neighbour,
        boolean outdoors) {
    /** Windows and doors count as wall. */
    public enum Position {
        WALL,
        FLOOR,
        TOP
    }
}
