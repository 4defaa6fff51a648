package org.raincheck.ventilation;

import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Octaves;

/**
 * Widens a room's range by what a {@link Hiss} in place of each fan's usual spectrum would make of it: in total, and for
 * a curve in each octave. Pressures are squared.
 */
final class GuessedSpectra {
    private double less;
    private double more;
    private Octaves below = Octaves.SILENCE;
    private Octaves above = Octaves.SILENCE;

    /** With the pressures that the usual spectrum gives by one path. */
    void add(Hiss hiss, Octaves quietest, Octaves loudest) {
        less += Math.max(0, -hiss.excess(quietest));
        more += Math.max(0, hiss.excess(loudest));
        below = below.plus(hiss.below(quietest));
        above = above.plus(hiss.above(loudest));
    }

    SoundLevel loudest(Octaves usual) {
        return new SoundLevel(usual.plus(above).inThirds(), Decibels.ofRatio(usual.aWeighted() + more));
    }

    /**
     * The least in each octave. No fan has that spectrum, but it bounds every one between the two, and such a one may
     * meet a curve that both exceed.
     */
    SoundLevel quietest(Octaves usual) {
        return new SoundLevel(
                usual.combined(below, (whole, spared) -> Math.max(0, whole - spared))
                        .inThirds(),
                Decibels.ofRatio(Math.max(0, usual.aWeighted() - less)));
    }
}
