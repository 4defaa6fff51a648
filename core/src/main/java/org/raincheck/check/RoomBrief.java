package org.raincheck.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Origin;
import org.raincheck.building.Room;
import org.raincheck.criteria.Limit;

/**
 * What a room is, and what is asked of it.
 *
 * @param diagnostics what is missing or doubtful in the model, for this room
 */
record RoomBrief(RoomAcoustics acoustics, Optional<Limit> limit, List<Diagnostic> diagnostics) {
    Room room() {
        return acoustics.room();
    }

    boolean isUseInferred() {
        return acoustics.use().origin() != Origin.SETTINGS && acoustics.use().origin() != Origin.INPUT_PROPERTY;
    }

    RoomBrief with(List<Diagnostic> further) {
        return new RoomBrief(
                acoustics,
                limit,
                Stream.concat(diagnostics.stream(), further.stream()).distinct().toList());
    }

    /** The first thing that keeps the room from passing, in a few words; empty if there is none. */
    String gap() {
        return diagnostics.stream()
                .filter(found -> found.severity() == Diagnostic.Severity.GAP)
                .map(found -> found.code().replace('-', ' '))
                .findFirst()
                .orElse("");
    }
}
