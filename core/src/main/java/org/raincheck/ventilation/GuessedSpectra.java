package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Rating;
import org.raincheck.criteria.Threshold;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Octaves;

/**
 * Widens a room's range by what a {@link Hiss} in place of each fan's usual spectrum would make of it: in total, and for
 * a curve in each octave. Pressures are squared.
 */
final class GuessedSpectra {
    /** Each further fan doubles the choices that are tried. */
    private static final int MOST_FANS_TRIED = 6;

    private final Map<Hiss, Octaves> quietestByFan = new LinkedHashMap<>();
    private double less;
    private double more;
    private Octaves below = Octaves.SILENCE;
    private Octaves above = Octaves.SILENCE;

    /** With the pressures that the usual spectrum gives by one path. */
    void add(Hiss hiss, Octaves quietest, Octaves loudest) {
        quietestByFan.merge(hiss, quietest, Octaves::plus);
        less += Math.max(0, -hiss.excess(quietest));
        more += Math.max(0, hiss.excess(loudest));
        below = below.plus(hiss.below(quietest));
        above = above.plus(hiss.above(loudest));
    }

    SoundLevel loudest(Octaves usual) {
        return new SoundLevel(usual.plus(above).inThirds(), Decibels.ofRatio(usual.aWeighted() + more));
    }

    /**
     * The least in each octave, which holds whatever other noise is added. No fan has that spectrum, though, so where
     * every choice of spectra exceeds a curve, the best of those stands instead.
     */
    SoundLevel quietest(Octaves usual, @Nullable Threshold limit) {
        double dbA = Decibels.ofRatio(Math.max(0, usual.aWeighted() - less));
        SoundLevel least = new SoundLevel(minus(usual, below).inThirds(), dbA);
        if (!(limit instanceof Threshold.Curve) || quietestByFan.size() > MOST_FANS_TRIED) {
            return least;
        }
        return choices(usual).stream()
                .map(choice -> new SoundLevel(choice.inThirds(), dbA))
                .max(Comparator.comparingDouble(limit::dbAFor))
                .filter(best -> Rating.exceeds(best, limit))
                .orElse(least);
    }

    private List<Octaves> choices(Octaves usual) {
        List<Octaves> choices = new ArrayList<>(List.of(usual));
        quietestByFan.forEach((hiss, own) -> choices.addAll(choices.stream()
                .map(choice -> minus(choice, hiss.below(own)).plus(hiss.above(own)))
                .toList()));
        return choices;
    }

    private static Octaves minus(Octaves pressure, Octaves part) {
        return pressure.combined(part, (whole, spared) -> Math.max(0, whole - spared));
    }
}
