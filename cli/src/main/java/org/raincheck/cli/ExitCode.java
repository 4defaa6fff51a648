package org.raincheck.cli;

import org.raincheck.assessment.Verdict;

/** What the process tells the script that ran it. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int EXCEEDS_LIMIT = 1;
    public static final int UNUSABLE_INPUT = 2;
    public static final int NOT_ASSESSED = 3;

    private ExitCode() {}

    public static int of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> EXCEEDS_LIMIT;
            case NOT_ASSESSED -> NOT_ASSESSED;
            case MARGINAL, PASS, NOT_APPLICABLE -> OK;
        };
    }
}
