package org.raincheck.api;

/** The outcome of a check, worst first. */
public enum Verdict {
    /** Above the limit, however what the model leaves open is read. */
    FAIL,
    /** One of {@link Results#questions()} decides it, or {@link Results#messages()} says what is missing. */
    NOT_ASSESSED,
    /** Within the limit, but not once the uncertainty is added. */
    MARGINAL,
    /** Within the limit even with the uncertainty. */
    PASS,
    /** No rain or source reaches the room, or its use has no limit. */
    NOT_APPLICABLE;

    static Verdict of(org.raincheck.assessment.Verdict verdict) {
        return valueOf(verdict.name());
    }
}
