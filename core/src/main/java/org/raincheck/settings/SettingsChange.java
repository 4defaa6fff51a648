package org.raincheck.settings;

import java.util.List;
import org.raincheck.base.Diagnostic;

/**
 * Something that the settings make otherwise than the model has it: a proposal, or a fact that contradicts the model.
 *
 * @param text in plain words
 * @param rooms the indices of those that it bears on, in the building's list
 * @param rules for a proposal, the rules that make it
 */
public record SettingsChange(String text, List<Integer> rooms, List<Rule> rules) {
    /** The code of the finding that a room was given a laxer limit than its scheme has, or none. */
    public static final String RELAXED_LIMIT = "limit-relaxed";

    private static final String CONTRADICTION = "settings-contradict-model";

    /** A rule, by its index in a list such as {@code assemblies}. */
    public record Rule(String section, int index) {}

    public static Diagnostic contradiction(String globalId, String finding) {
        return Diagnostic.note(
                CONTRADICTION,
                globalId,
                finding,
                "Correct the model; or, if this is not built yet, mark the rule proposed: true.");
    }

    public static boolean isContradiction(Diagnostic diagnostic) {
        return diagnostic.code().equals(CONTRADICTION);
    }
}
