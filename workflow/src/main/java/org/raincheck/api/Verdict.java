package org.raincheck.api;

/** The outcome of a check, worst first. */
public enum Verdict {
    /** The predicted level is above the limit. */
    FAIL,
    /** Something needed is missing; {@link Results#messages()} says what, and how to supply it. */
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
