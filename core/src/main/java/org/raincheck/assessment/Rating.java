package org.raincheck.assessment;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Basis;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Spectrum;

/** One kind of noise in one room against its limit: the one place where a verdict is reached. A value that does not exist is null.
 *
 * @param complete whether nothing that is needed is missing
 * @param reason one short phrase on why a room is not assessed or not applicable; else empty
 */
public record Rating(
        Verdict verdict,
        @Nullable Prediction prediction,
        @Nullable RoomLimit limit,
        boolean complete,
        String reason) {
    private static final String OPEN = "it depends on what the model leaves open";
    public static final String NO_LIMIT = "its use has no limit";

    /** Worst verdict first, then the least margin. */
    public static final Comparator<Rating> WORST_FIRST = Comparator.comparing(Rating::verdict)
            .thenComparingDouble(rating -> Objects.requireNonNullElse(rating.marginDb(), Double.POSITIVE_INFINITY));

    /** For a room without a level. The reason is one short phrase. */
    public static Rating without(Verdict verdict, String reason) {
        return new Rating(verdict, null, null, verdict != Verdict.NOT_ASSESSED, reason);
    }

    /** For a room that has a limit, but no level to hold against it. */
    public static Rating unknown(RoomLimit limit, String missing) {
        return new Rating(Verdict.NOT_ASSESSED, null, limit, false, missing);
    }

    /**
     * Judges the figures as they are shown, to one decimal, so that a reader who redoes the sum gets the same.
     *
     * @param missing what the level leaves out, in one short phrase; empty if it is complete. An incomplete level can
     *     still fail, but never pass.
     * @param acceptsGuesses whether the likeliest reading is judged, with the louder ones counting as its uncertainty
     */
    public static Rating of(Prediction prediction, @Nullable RoomLimit limit, String missing, boolean acceptsGuesses) {
        boolean complete = missing.isEmpty();
        if (limit == null) {
            return new Rating(Verdict.NOT_APPLICABLE, prediction, null, complete, NO_LIMIT);
        }
        if (marginDb(acceptsGuesses ? prediction.likeliest() : prediction.quietest(), limit) < 0) {
            return new Rating(Verdict.FAIL, prediction, limit, complete, "");
        }
        if (!complete || (!acceptsGuesses && marginDb(prediction.loudest(), limit) < 0)) {
            return new Rating(Verdict.NOT_ASSESSED, prediction, limit, complete, complete ? OPEN : missing);
        }
        boolean passes = marginDb(prediction.likeliest(), limit) >= uncertaintyDb(prediction, limit);
        return new Rating(passes ? Verdict.PASS : Verdict.MARGINAL, prediction, limit, true, "");
    }

    /** By the whole range. */
    public static Rating of(Prediction prediction, @Nullable RoomLimit limit, String missing) {
        return of(prediction, limit, missing, false);
    }

    /** Whether one reading is within the limit and another above it. */
    public boolean limitLiesInRange() {
        return prediction != null
                && limit != null
                && marginDb(prediction.quietest(), limit) >= 0
                && marginDb(prediction.loudest(), limit) < 0;
    }

    /** Whether it is short of a pass, and settling an input might change that. */
    public boolean dependsOnOpenInputs() {
        return prediction != null
                && limit != null
                && complete
                && (hasRange() || limitLiesInRange())
                && spareDb() < 0
                && marginDb(prediction.quietest(), limit) >= 0;
    }

    /** Whether its readings differ, as they are shown. */
    public boolean hasRange() {
        return prediction != null
                && shown(prediction.quietest().dbA())
                        < shown(prediction.loudest().dbA());
    }

    public @Nullable Double quietestDbA() {
        return prediction == null ? null : shown(prediction.quietest().dbA());
    }

    public @Nullable Double loudestDbA() {
        return prediction == null ? null : shown(prediction.loudest().dbA());
    }

    /** Such as {@code 31.0 to 72.4}, or {@code up to 72.4} from below hearing, or {@code below 0}; empty where the readings do not differ. */
    public String rangeText() {
        if (prediction == null || !hasRange()) {
            return "";
        }
        if (shown(prediction.loudest().dbA()) < 0) {
            return "below 0";
        }
        double quietestDbA = shown(prediction.quietest().dbA());
        return (quietestDbA < 0 ? "up" : Numbers.fixed(quietestDbA, 1)) + " to "
                + Numbers.fixed(prediction.loudest().dbA(), 1);
    }

    /** Whether a change to the building would earn a better verdict. */
    public boolean needsAdvice() {
        return verdict == Verdict.FAIL || verdict == Verdict.MARGINAL;
    }

    /** The sound pressure level in the room, in dB re 20 µPa. */
    public @Nullable Spectrum spectrum() {
        return prediction == null ? null : prediction.likeliest().spectrum();
    }

    /** The likeliest reading. */
    public @Nullable Double levelDbA() {
        return prediction == null ? null : shown(prediction.likeliest().dbA());
    }

    /** For a curve, the level at which this noise touches it. */
    public @Nullable Double limitDbA() {
        return limit == null
                ? null
                : shown(limit.threshold().dbAFor(prediction == null ? SoundLevel.SILENCE : prediction.likeliest()));
    }

    /** The limit less the level; negative when it is exceeded. */
    public @Nullable Double marginDb() {
        return prediction == null || limit == null ? null : marginDb(prediction.likeliest(), limit);
    }

    /** How much higher than the likeliest reading the true level may be, for whatever reason. */
    public @Nullable Double uncertaintyDb() {
        return prediction == null ? null : uncertaintyDb(prediction, limit);
    }

    /** The margin that is left once the uncertainty is added: no less than 0 in a pass. Infinite without a level or a limit. */
    public double spareDb() {
        return prediction == null || limit == null
                ? Double.POSITIVE_INFINITY
                : shown(marginDb(prediction.likeliest(), limit) - uncertaintyDb(prediction, limit));
    }

    public @Nullable Basis basis() {
        return prediction == null ? null : prediction.basis();
    }

    /** Empty without a limit. */
    public String limitSource() {
        return limit == null ? "" : limit.source();
    }

    private static double marginDb(SoundLevel level, RoomLimit limit) {
        return shown(shown(limit.threshold().dbAFor(level)) - shown(level.dbA()));
    }

    private static double uncertaintyDb(Prediction prediction, @Nullable RoomLimit limit) {
        // Against a curve, the highest level may also have a worse shape.
        double shapeDb = limit == null
                ? 0
                : limit.threshold().dbAFor(prediction.likeliest())
                        - limit.threshold().dbAFor(prediction.highest());
        return shown(prediction.highest().dbA() - prediction.likeliest().dbA() + Math.max(0, shapeDb));
    }

    private static double shown(double db) {
        return Numbers.round(db, 1);
    }
}
