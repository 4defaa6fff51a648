package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.InputException;
import org.raincheck.noise.NoiseKind;

/** Recomputes a room with each measure, and with pairs where none is enough alone, to find the smallest that pass. */
final class RainAdvice {
    private static final int MOST_LISTED = 4;

    /** Less than this is not worth building. */
    private static final double LEAST_GAIN_DB = 0.5;

    private final Function<RainRemedyOption, Rating> recompute;
    private final Rating now;

    private record Trial(RainRemedyOption measure, Rating rating) {}

    private RainAdvice(Function<RainRemedyOption, Rating> recompute, Rating now) {
        this.recompute = recompute;
        this.now = now;
    }

    /** If nothing passes, the change that does most, and the smallest that leaves the room within its limit. */
    static List<Remedy> remedies(RoomAcoustics room, RainResult rain, Function<RainRemedyOption, Rating> recompute) {
        Rating now = rain.rating();
        RainAdvice advice = new RainAdvice(recompute, now);
        List<Trial> trials = advice.helpful(RainRemedyOption.open(room, rain));
        if (trials.stream().noneMatch(RainAdvice::passes)) {
            trials.addAll(advice.helpful(pairs(trials)));
        }
        trials.sort(Comparator.comparingDouble((Trial trial) -> trial.measure.effort())
                .thenComparingDouble(trial -> -spareDb(trial.rating)));
        return chosen(trials).stream().map(RainAdvice::remedy).toList();
    }

    private List<Trial> helpful(List<RainRemedyOption> measures) {
        List<Trial> trials = new ArrayList<>();
        Set<String> passedLadders = new HashSet<>();
        for (RainRemedyOption measure : measures) {
            if (passedLadders.contains(measure.ladder())) {
                continue;
            }
            Trial trial = new Trial(measure, attempt(measure));
            if (spareDb(trial.rating) >= spareDb(now) + LEAST_GAIN_DB || passes(trial)) {
                trials.add(trial);
            }
            if (passes(trial)) {
                passedLadders.add(measure.ladder());
            }
        }
        return trials;
    }

    // The settings refuse some measures, such as damping a roof that laboratory data describes. Those gain nothing.
    private Rating attempt(RainRemedyOption measure) {
        try {
            return recompute.apply(measure);
        } catch (InputException refused) {
            return now;
        }
    }

    private static List<RainRemedyOption> pairs(List<Trial> singles) {
        List<RainRemedyOption> pairs = new ArrayList<>();
        for (int first = 0; first < singles.size(); first++) {
            for (Trial second : singles.subList(first + 1, singles.size())) {
                if (!second.measure.ladder().equals(singles.get(first).measure.ladder())) {
                    pairs.add(singles.get(first).measure.and(second.measure));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(RainRemedyOption::effort));
        return pairs;
    }

    private static List<Trial> chosen(List<Trial> leastEffortFirst) {
        List<Trial> chosen = new ArrayList<>(leastEffortFirst.stream()
                .filter(RainAdvice::passes)
                .limit(MOST_LISTED)
                .toList());
        if (chosen.isEmpty()) {
            leastEffortFirst.stream()
                    .max(Comparator.comparingDouble(trial -> spareDb(trial.rating)))
                    .ifPresent(chosen::add);
            leastEffortFirst.stream()
                    .filter(trial -> trial.rating.verdict() == Verdict.MARGINAL)
                    .findFirst()
                    .ifPresent(chosen::add);
        }
        return chosen.stream().distinct().toList();
    }

    /** By the figures alone: a room with a gap in its model stays unassessed whatever is built. */
    private static boolean passes(Trial trial) {
        return spareDb(trial.rating) >= 0;
    }

    private static double spareDb(Rating rating) {
        return rating.spareDb();
    }

    private static Remedy remedy(Trial trial) {
        String description = trial.measure.description();
        return new Remedy(
                NoiseKind.RAIN,
                Character.toUpperCase(description.charAt(0)) + description.substring(1),
                Objects.requireNonNull(trial.rating.levelDbA()),
                trial.rating.verdict(),
                trial.measure.glazedShare() < 1 ? List.of() : trial.measure.edits());
    }
}
