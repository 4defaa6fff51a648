package org.raincheck.rain.room;

import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.base.Numbers;
import org.raincheck.brief.RoomBrief;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.SourceStatus;
import org.raincheck.criteria.Threshold;

/** Puts a room's rain limit into words. */
final class RainLimits {
    private RainLimits() {}

    /** Null for a room without a limit. */
    static @Nullable RoomLimit of(RoomBrief brief, Scheme criteria) {
        return brief.rainLimit()
                .map(limit -> new RoomLimit(
                        limit.threshold(), figure(limit, criteria) + remarks(limit, brief), limit.isUnchecked()))
                .orElse(null);
    }

    private static String figure(Limit limit, Scheme criteria) {
        Threshold threshold = limit.threshold();
        Double ambientDbA = limit.ambientDbA();
        if (threshold instanceof Threshold.Curve) {
            return threshold.text() + ", as the dB(A) at which this spectrum touches the curve";
        }
        if (ambientDbA != null) {
            return criteria.title() + ": ambient " + Numbers.brief(ambientDbA, 1) + " + "
                    + Numbers.brief(threshold.strictestDbA() - ambientDbA, 1) + " dB(A)";
        }
        return (limit.status() == SourceStatus.OWN ? "Your own limit of " : criteria.title() + ": ") + threshold.text();
    }

    private static String remarks(Limit limit, RoomBrief brief) {
        return (limit.isUnchecked() ? ", unchecked" : "")
                + (limit.standInUse() == null
                        ? ""
                        : "; assumed, as the scheme does not list the use "
                                + brief.acoustics().use().value())
                + (brief.isUseAssumed() && !brief.ownRainLimit() ? "; assumed, as the room's use is unknown" : "");
    }
}
