package org.raincheck.equipment;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.Comparator;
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
        EquipmentLimits limiter,
        List<Optional<Limit>> limits,
        BitSet wetRooms,
        boolean acceptsGuesses) {
    Scheme criteria() {
        return limiter.scheme();
    }

    Solution likeliest() {
        return solutions.get(0);
    }

    /** With another fabric. */
    EquipmentContext with(List<Solution> others, Ceilings otherCeilings) {
        return new EquipmentContext(rooms, structure, others, otherCeilings, limiter, limits, wetRooms, acceptsGuesses);
    }

    /** With one room put to another use. */
    EquipmentContext with(int room, RoomAcoustics used) {
        return new EquipmentContext(
                replaced(rooms, room, used),
                structure,
                solutions,
                ceilings,
                limiter,
                replaced(limits, room, limiter.of(used)),
                wetRooms,
                acceptsGuesses);
    }

    /** A view, since a copy for each room's trial would take quadratic time. */
    private static <T> List<T> replaced(List<T> all, int place, T other) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return index == place ? other : all.get(index);
            }

            @Override
            public int size() {
                return all.size();
            }
        };
    }

    /** A sanitary appliance's noise in its own room is its user's own, as is that of a toilet's own waste pipes. */
    boolean counts(Emitter emitter, int room) {
        Appliance.Kind kind = emitter.source().kind();
        boolean own = kind.isSanitary() || (kind == Appliance.Kind.WASTE_PIPE && wetRooms.get(room));
        return !own || !emitter.isIn(room);
    }

    /** The room that sees most of a floor's or roof's underside; or -1. */
    int roomBelow(Structure.Nearby support) {
        return structure.plates().get(support.plate()).facings().stream()
                .filter(facing -> !facing.front() && support.bearing() != Structure.Bearing.WALL)
                .max(Comparator.comparingDouble(Structure.Facing::areaM2))
                .map(Structure.Facing::room)
                .orElse(-1);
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
