package org.raincheck.equipment;

import java.util.List;
import java.util.stream.Stream;
import org.raincheck.building.Box;
import org.raincheck.building.Room;
import org.raincheck.building.Structure;

/** Finds the walls and floors that shut a source off from the rooms around it: a shaft, a chase or a boxed-in pipe. */
record Casings(Structure structure, List<Room> rooms) {
    /** A wall this close to a pipe may be its casing, even where a space is drawn over both. */
    private static final double BOXED_M = 0.6;

    private static final int BOX_SIDES = 4;
    /** A plate may face rooms along all its length. Only those this close to the source's place lie behind it. */
    private static final double BEHIND_M = 1;

    /** The room is the one that the source was found to be in or beside, or -1. */
    List<FixingPoint.Casing> around(Source source, Box box, int room, List<Structure.Nearby> near) {
        if (!source.kind().isPipe()) {
            return room >= 0 ? List.of() : beyond(box, structure.locator().near(box, Neighbourhoods.NEAR_M));
        }
        List<FixingPoint.Casing> within = near.stream()
                .filter(plate ->
                        plate.distanceM() == 0 && source.appliance().axis().size() > 1)
                .flatMap(plate -> facings(plate)
                        .filter(facing -> liesBehind(facing, box, plate))
                        .map(facing -> new FixingPoint.Casing(plate.plate(), facing.room(), true, 1)))
                .toList();
        if (!within.isEmpty()) {
            return within;
        }
        return room < 0 || isShutOff(box, room, near) ? beyond(box, near) : List.of();
    }

    private boolean isShutOff(Box box, int room, List<Structure.Nearby> near) {
        List<Structure.Nearby> close = near.stream()
                .filter(plate -> plate.bearing() == Structure.Bearing.WALL && plate.distanceM() <= BOXED_M)
                .toList();
        long toward = close.stream()
                .filter(wall ->
                        facings(wall).anyMatch(facing -> facing.room() == room && facing.front() != wall.front()))
                .count();
        return structure.locator().roomAt(box.centre()) < 0 ? toward > 0 : toward > 1 && close.size() >= BOX_SIDES;
    }

    /** A plate further off that has a room on the source's side too is no part of its enclosure. */
    private List<FixingPoint.Casing> beyond(Box box, List<Structure.Nearby> near) {
        return near.stream()
                .filter(plate -> plate.distanceM() <= BOXED_M
                        || facings(plate).noneMatch(facing -> facing.front() == plate.front()))
                .flatMap(plate -> facings(plate)
                        .filter(facing -> facing.front() != plate.front() && liesBehind(facing, box, plate))
                        .map(facing ->
                                new FixingPoint.Casing(plate.plate(), facing.room(), false, inView(facing, plate))))
                .toList();
    }

    /** Half of the sound from close by, and from afar the share of a hemisphere that its area takes. */
    private static double inView(Structure.Facing facing, Structure.Nearby plate) {
        return facing.areaM2() / (2 * (facing.areaM2() + Math.PI * plate.distanceM() * plate.distanceM()));
    }

    private boolean liesBehind(Structure.Facing facing, Box box, Structure.Nearby plate) {
        Box bounds = rooms.get(facing.room()).bounds();
        double asideM = plate.distanceM() + BEHIND_M;
        // A space may stop at a ceiling, far below its slab, so only the plan counts.
        return bounds != null
                && box.grown(asideM)
                        .between(bounds.min().zM(), bounds.max().zM())
                        .touches(bounds);
    }

    private Stream<Structure.Facing> facings(Structure.Nearby plate) {
        return structure.plates().get(plate.plate()).facings().stream();
    }
}
