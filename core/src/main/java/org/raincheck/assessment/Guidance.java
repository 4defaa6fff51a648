package org.raincheck.assessment;

import java.util.List;

/** What a user can do about the verdicts. Each takes time, so it is worked out when it is first asked for. */
public interface Guidance {
    /** The smallest first. */
    List<Remedy> remedies(RoomResult room);

    /** By {@link Question#RANK}. */
    List<Question> questions();

    Specification specification();
}
