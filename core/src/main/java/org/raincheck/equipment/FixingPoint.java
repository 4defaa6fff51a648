package org.raincheck.equipment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Structure;

/**
 * Where a source, or one fixing of a pipe, stands.
 *
 * @param box null where only its room or its support is known
 * @param room -1 if it is in none
 * @param supports what may carry it, likeliest first; empty if nothing is within reach
 * @param casings what shuts it off from the rooms around it; empty where it is open to its own
 */
record FixingPoint(@Nullable Box box, int room, List<Structure.Nearby> supports, List<Casing> casings) {
    /**
     * A wall or floor between the source and a room.
     *
     * @param within whether the source lies inside it, and so behind a part of it alone
     */
    record Casing(int plate, int room, boolean within) {}

    /** A contact that belongs on a wall looks for one this far away. */
    private static final double CONTACT_REACH_M = 1;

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
