package org.raincheck.assessment;

import org.raincheck.base.Sourced;
import org.raincheck.building.Room;

/**
 * A room with what the settings and the criteria make of it.
 *
 * @param use an id from the table of room uses, such as {@code classroom}
 */
public record RoomAcoustics(Room room, Sourced<String> use, Sourced<Double> reverberationTimeS) {}
