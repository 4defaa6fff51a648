package org.raincheck.brief;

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
 * @param ownRainLimit whether the rain limit was given for this room, rather than for its use
 * @param diagnostics what is missing or doubtful in the model, for this room
 */
public record RoomBrief(
        RoomAcoustics acoustics, Optional<Limit> rainLimit, boolean ownRainLimit, List<Diagnostic> diagnostics) {
    public Room room() {
        return acoustics.room();
    }

    /** Whether its use is only the scheme's default. */
    public boolean isUseAssumed() {
        return acoustics.use().origin() == Origin.ASSUMED;
    }

    /** Whether nobody stated its use. */
    public boolean isUseInferred() {
        return acoustics.use().origin() != Origin.SETTINGS && acoustics.use().origin() != Origin.INPUT_PROPERTY;
    }

    public RoomBrief with(List<Diagnostic> further) {
        return new RoomBrief(
                acoustics,
                rainLimit,
                ownRainLimit,
                Stream.concat(diagnostics.stream(), further.stream()).distinct().toList());
    }

    /** The first thing that keeps the room from passing, in a few words; empty if there is none. */
    public String gap() {
        return diagnostics.stream()
                .filter(found -> found.severity() == Diagnostic.Severity.GAP)
                .map(found -> found.code().replace('-', ' '))
                .findFirst()
                .orElse("");
    }
}
