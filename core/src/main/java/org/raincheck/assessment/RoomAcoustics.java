package org.raincheck.assessment;

import java.util.Collections;
import java.util.List;
import org.raincheck.base.Sourced;
import org.raincheck.building.Room;
import org.raincheck.spectrum.Bands;

/**
 * A room with what the settings and the criteria make of it.
 *
 * @param use an id from the table of room uses, such as {@code classroom}
 * @param reverberationTimeS the mean from 500 Hz to 2 kHz
 * @param reverberationTimesS one for each of the {@link Bands}
 */
public record RoomAcoustics(
        Room room, Sourced<String> use, Sourced<Double> reverberationTimeS, List<Double> reverberationTimesS) {
    /** With the same reverberation time in every band. */
    public RoomAcoustics(Room room, Sourced<String> use, Sourced<Double> reverberationTimeS) {
        this(room, use, reverberationTimeS, Collections.nCopies(Bands.COUNT, reverberationTimeS.value()));
    }
}
