package org.raincheck.eclipse.plan;

import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;

/** Which noise the plan is coloured by. */
enum Noise {
    BOTH("Rain and equipment"),
    RAIN("Rain"),
    EQUIPMENT("Equipment");

    final String label;

    Noise(String label) {
        this.label = label;
    }

    /** Of both noises, the one that decides the room's verdict. */
    Rating ratingOf(RoomResult room) {
        Rating rain = room.rain().rating();
        boolean rainDecides = this == RAIN || (this == BOTH && rain.verdict() == room.verdict());
        return rainDecides ? rain : room.equipment().rating();
    }
}
