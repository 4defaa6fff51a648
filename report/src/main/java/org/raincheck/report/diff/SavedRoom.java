package org.raincheck.report.diff;

import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;

/** A room as a results file gives it. */
public record SavedRoom(
        String globalId, String name, String longName, String storey, Verdict verdict, Noise rain, Noise equipment) {
    /** One kind of noise against its limit. */
    public record Noise(
            Verdict verdict,
            @Nullable Double levelDbA,
            @Nullable Double limitDbA) {}

    public String label() {
        return new Identity(0, 0, globalId, name, longName, "", "IfcSpace").label();
    }
}
