package org.raincheck.equipment;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.building.Appliance;
import org.raincheck.building.Structure;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.Scheme;
import org.raincheck.equipment.fabric.Ceilings;

/**
 * The building as its sources meet it.
 *
 * @param solutions the likeliest first; the only one where no wall or floor is guessed
 * @param wetRooms toilets and bathrooms, in which the noise of their own water is not counted
 */
record EquipmentContext(
        List<RoomAcoustics> rooms,
        Structure structure,
        List<Solution> solutions,
        Ceilings ceilings,
        Scheme criteria,
        List<Optional<Limit>> limits,
        BitSet wetRooms,
        boolean acceptsGuesses) {
    Solution likeliest() {
        return solutions.get(0);
    }

    /** A sanitary appliance's noise in its own room is its user's own, as is that of a toilet's own waste pipes. */
    boolean counts(Emitter emitter, int room) {
        Appliance.Kind kind = emitter.source().kind();
        boolean own = kind.isSanitary() || (kind == Appliance.Kind.WASTE_PIPE && wetRooms.get(room));
        return !own || !emitter.isIn(room);
    }

    /** The name of a plate, or of a room by its node in the likeliest fabric. */
    String nameOf(int node) {
        int panels = likeliest().fabric().panels().size();
        return (node < panels
                        ? structure.plates().get(node).element().identity()
                        : rooms.get(node - panels).room().identity())
                .label();
    }
}
