package org.raincheck.base;

import org.jspecify.annotations.Nullable;

/**
 * A gap or a doubt that the user should know of.
 *
 * @param code stable and kebab-case; findings of one code are shown as a group
 * @param globalId the room or element concerned, if there is one
 * @param finding what was found, where, and its effect on the result
 * @param remedy what to do about it; worded alike for all findings of one code, so that a group shows it once
 */
public record Diagnostic(
        Severity severity, String code, @Nullable String globalId, String finding, String remedy) {
    /** How much a finding matters, most serious first. */
    public enum Severity {
        /** Keeps a room, or the whole model, from being assessed. */
        GAP,
        WARNING,
        NOTE
    }

    public static Diagnostic gap(String code, @Nullable String globalId, String finding, String remedy) {
        return new Diagnostic(Severity.GAP, code, globalId, finding, remedy);
    }

    public static Diagnostic warning(String code, @Nullable String globalId, String finding, String remedy) {
        return new Diagnostic(Severity.WARNING, code, globalId, finding, remedy);
    }

    public static Diagnostic note(String code, @Nullable String globalId, String finding, String remedy) {
        return new Diagnostic(Severity.NOTE, code, globalId, finding, remedy);
    }

    public String message() {
        return remedy.isEmpty() ? finding : finding + " " + remedy;
    }
}
