package org.raincheck.assessment;

import java.util.List;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Room;

/**
 * Everything found for one room.
 *
 * @param diagnostics those that bear on this room; each is also in the assessment's list
 */
public record RoomResult(
        RoomAcoustics acoustics, RainResult rain, EquipmentResult equipment, List<Diagnostic> diagnostics) {
    public Room room() {
        return acoustics.room();
    }

    public Verdict verdict() {
        return rain.rating().verdict().worse(equipment.rating().verdict());
    }

    /** The smaller of the two margins; infinite where there is none. */
    public double leastMarginDb() {
        Double rainDb = rain.rating().marginDb();
        Double equipmentDb = equipment.rating().marginDb();
        return Math.min(
                rainDb == null ? Double.POSITIVE_INFINITY : rainDb,
                equipmentDb == null ? Double.POSITIVE_INFINITY : equipmentDb);
    }
}
