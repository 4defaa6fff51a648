package org.raincheck.equipment;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.building.Appliance;
import org.raincheck.building.Structure;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.Scheme;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.equipment.transmission.Propagation;

/**
 * The building as its sources meet it.
 *
 * @param wetRooms toilets and bathrooms, in which the noise of their own water is not counted
 */
record EquipmentContext(
        List<RoomAcoustics> rooms,
        Structure structure,
        PlateReader plates,
        Fabric fabric,
        Propagation propagation,
        Scheme criteria,
        List<Optional<Limit>> limits,
        BitSet wetRooms) {

    /** A sanitary appliance's noise in its own room is its user's own, as is that of a toilet's own waste pipes. */
    boolean counts(Emitter emitter, int room) {
        Appliance.Kind kind = emitter.source().kind();
        boolean own = kind.isSanitary() || (kind == Appliance.Kind.WASTE_PIPE && wetRooms.get(room));
        return !own || !emitter.isIn(room);
    }

    /** The name of a node of the fabric. */
    String nameOf(int node) {
        int panels = fabric.panels().size();
        return (node < panels
                        ? structure.plates().get(node).element().identity()
                        : rooms.get(node - panels).room().identity())
                .label();
    }
}
