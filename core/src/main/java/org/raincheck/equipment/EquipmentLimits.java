package org.raincheck.equipment;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Schemes;
import org.raincheck.criteria.SourceStatus;
import org.raincheck.criteria.Threshold;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Decibels;
import org.raincheck.text.Words;

/** Each room's limit for its services: the scheme's, less the part that the settings keep for traffic noise. */
public final class EquipmentLimits {
    public static final String TRAFFIC_KEY = "trafficSharePercent";

    private final Scheme scheme;
    private final double trafficPercent;
    private final List<Optional<Limit>> limits;

    public EquipmentLimits(List<RoomAcoustics> rooms, Setting settings) {

        this.scheme = Schemes.from(settings).chosen(NoiseKind.EQUIPMENT);
        this.trafficPercent = trafficPercent(settings);
        this.limits = rooms.stream().map(this::of).toList();
    }

    /** Refuses a value that is no share. */
    public static double trafficPercent(Setting settings) {
        return settings.get(TRAFFIC_KEY).map(share -> share.number(0, 90)).orElse(0.0);
    }

    public Scheme scheme() {
        return scheme;
    }

    /** For any room, such as one that is tried with another use. */
    public Optional<Limit> of(RoomAcoustics room) {
        return scheme.limit(room.use().value(), room.room().volumeM3())
                .map(limit -> limit.plusDb(Decibels.ofRatio(1 - trafficPercent / 100)));
    }

    /** In the building's order. */
    public List<Optional<Limit>> all() {
        return limits;
    }

    /** That for continuous plant; null for a room without one. */
    public @Nullable RoomLimit continuous(RoomAcoustics room) {
        return of(room).map(limit -> worded(limit, room, true)).orElse(null);
    }

    public Assessment.Assumption assumption() {
        return new Assessment.Assumption(
                "Equipment criteria",
                scheme.title() + ", as " + scheme.symbol() + ". "
                        + (trafficPercent == 0
                                ? "Equipment and ventilation have the whole limit: noise from outdoors is not covered."
                                : trafficText() + " is kept for noise from outdoors, which is not predicted."));
    }

    private String trafficText() {
        return Numbers.brief(trafficPercent, 1) + " % of the limit";
    }

    RoomLimit worded(Limit limit, RoomAcoustics room, boolean continuous) {
        Threshold threshold = limit.threshold(continuous);
        String standIn = limit.standInUse();
        String figure = threshold instanceof Threshold.Weighted level
                ? Numbers.brief(level.dbA(), 1) + " dB"
                : threshold.text();
        String operation = continuous ? " for continuous plant" : " for intermittent plant";
        String source = scheme.title() + ": " + scheme.symbol() + " " + figure
                + (limit.threshold().equals(limit.intermittent()) ? "" : operation)
                + (trafficPercent == 0 ? "" : ", with " + trafficText() + " kept for traffic")
                + (limit.status() == SourceStatus.CHECKED
                        ? ""
                        : ", " + limit.status().phrase())
                + (standIn == null ? "" : ", assumed as for " + Words.withArticle(standIn))
                + (room.use().origin() == Origin.ASSUMED ? ", use assumed" : "");
        return new RoomLimit(threshold, source, limit.isUnchecked());
    }
}
