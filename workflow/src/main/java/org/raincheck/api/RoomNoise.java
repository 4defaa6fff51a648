package org.raincheck.api;

import org.raincheck.assessment.RoomResult;

/** The result for one IfcSpace. */
public final class RoomNoise {
    private final RoomResult result;

    RoomNoise(RoomResult result) {
        this.result = result;
    }

    public String globalId() {
        return result.room().identity().globalId();
    }

    /** Its number and name, as schedules show them. */
    public String label() {
        return result.room().identity().label();
    }

    /** The worse of the verdicts on rain and on equipment. */
    public Verdict verdict() {
        return Verdict.of(result.verdict());
    }

    /** The verdict on the building as it is drawn, without what the settings only propose. */
    public Verdict verdictWithoutProposals() {
        return Verdict.of(result.withoutProposals().verdict());
    }

    public Noise rain() {
        return new Noise(result.rain().rating());
    }

    public Noise equipment() {
        return new Noise(result.equipment().rating());
    }
}
