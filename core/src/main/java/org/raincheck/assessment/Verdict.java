package org.raincheck.assessment;

/** The outcome for a room, worst first. */
public enum Verdict {
    /** The predicted level is above the limit. */
    FAIL("Fail"),
    /** Something needed is missing; a diagnostic says what. */
    NOT_ASSESSED("Not assessed"),
    /** Within the limit, but not once the uncertainty is added. */
    MARGINAL("Marginal"),
    /** Within the limit even with the uncertainty. */
    PASS("Pass"),
    /** No rain or source reaches the room, or its use has no limit. */
    NOT_APPLICABLE("Not applicable");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Verdict worse(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
