package org.raincheck.report.diff;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;

/** What became of a room, or of one of its noises; the most pressing first. */
public enum Change {
    WORSE,
    /** Never better, whatever it was before: the noise is still there, only no longer known. */
    NO_LONGER_ASSESSED,
    ADDED,
    REMOVED,
    /** It was not assessed or not applicable, and now has a verdict that is no cause for alarm. */
    NEWLY_ASSESSED,
    NO_LONGER_APPLICABLE,
    BETTER,
    UNCHANGED;

    /** Such as {@code no-longer-assessed}. */
    public String id() {
        return label().replace(' ', '-');
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A change of verdict always counts; one of level or margin, when it exceeds the tolerance. */
    static Change of(SavedRoom.Noise before, SavedRoom.Noise after, double toleranceDb) {
        Verdict was = before.verdict();
        Verdict now = after.verdict();
        if (was == now) {
            Change change = ofLevels(before, after, toleranceDb);
            // A level that leaves something out may have fallen only because more is left out.
            return change == BETTER && now == Verdict.NOT_ASSESSED ? UNCHANGED : change;
        }
        return switch (now) {
            case FAIL -> WORSE;
            case NOT_ASSESSED -> NO_LONGER_ASSESSED;
            case MARGINAL -> was == Verdict.FAIL ? BETTER : was == Verdict.NOT_ASSESSED ? NEWLY_ASSESSED : WORSE;
            case PASS -> was == Verdict.FAIL || was == Verdict.MARGINAL ? BETTER : NEWLY_ASSESSED;
            case NOT_APPLICABLE -> was == Verdict.NOT_ASSESSED ? NEWLY_ASSESSED : NO_LONGER_APPLICABLE;
        };
    }

    /** How much a value rose; null unless it exists on both sides. */
    static @Nullable Double riseDb(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? null : Numbers.round(after - before, 1);
    }

    private static Change ofLevels(SavedRoom.Noise before, SavedRoom.Noise after, double toleranceDb) {
        Double louderDb = riseDb(before.levelDbA(), after.levelDbA());
        if (louderDb == null) {
            return UNCHANGED;
        }
        Double laxerDb = riseDb(before.limitDbA(), after.limitDbA());
        double marginLostDb = laxerDb == null ? louderDb : Numbers.round(louderDb - laxerDb, 1);
        if (Math.max(louderDb, marginLostDb) > toleranceDb) {
            return WORSE;
        }
        return Math.min(louderDb, marginLostDb) < -toleranceDb ? BETTER : UNCHANGED;
    }
}
