package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Structure;

/**
 * Where a source, or one fixing of a pipe, stands.
 *
 * @param box null where only its room or its support is known
 * @param room -1 if it is in none
 * @param supports what may carry it, likeliest first; empty if nothing is within reach
 * @param rivals the other supports that it may be fixed to
 * @param casings what shuts it off from the rooms around it; empty where it is open to its own
 */
record FixingPoint(
        @Nullable Box box,
        int room,
        List<Structure.Nearby> supports,
        List<Structure.Nearby> rivals,
        List<Casing> casings) {
    /**
     * A wall or floor between the source and a room.
     *
     * @param within whether the source lies inside it, and so behind a part of it alone
     * @param inView the part of the source's sound that falls on it in the open
     */
    record Casing(int plate, int room, boolean within, double inView) {}

    /** A contact that belongs on a wall looks for one this far away. */
    private static final double CONTACT_REACH_M = 1;

    /** Within this clear distance, a bracket or a cistern that is not modelled may join a source to a wall or floor. */
    static final double TOUCHING_M = 0.3;

    /** Of its rivals the nearest floor, wall and ceiling, where its likeliest support is no such thing. */
    List<Structure.Nearby> otherBearings() {
        Set<Structure.Bearing> seen = new HashSet<>();
        supports.stream().limit(1).forEach(support -> seen.add(support.bearing()));
        return rivals.stream().filter(rival -> seen.add(rival.bearing())).toList();
    }

    /** The rest of its rivals, such as the second wall of a corner. */
    List<Structure.Nearby> beside() {
        List<Structure.Nearby> beside = new ArrayList<>(rivals);
        beside.removeAll(otherBearings());
        return beside;
    }

    /** Its likeliest support and the rivals. */
    Stream<Structure.Nearby> carriers() {
        return Stream.concat(supports.stream().limit(1), rivals.stream());
    }

    /** As it would be on another support. */
    FixingPoint on(Structure.Nearby rival) {
        return new FixingPoint(
                box, room, Stream.concat(Stream.of(rival), supports.stream()).toList(), List.of(), casings);
    }

    /** Whether it is in no room and touches nothing, as a machine on the ground outside. */
    boolean standsApart() {
        return room < 0 && !supports.isEmpty() && supports.get(0).distanceM() > TOUCHING_M;
    }

    /** The support for a contact that needs this bearing, or else the likeliest. Needs a support. */
    Structure.Nearby support(Structure.@Nullable Bearing bearing) {
        for (Structure.Nearby support : supports) {
            if (support.bearing() == bearing && support.distanceM() <= CONTACT_REACH_M) {
                return support;
            }
        }
        return supports.get(0);
    }
}
