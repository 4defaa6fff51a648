package org.raincheck.assessment;

import org.raincheck.construction.Basis;
import org.raincheck.noise.SoundLevel;

/**
 * A room's noise of one kind, before it is held against a limit. Where the model leaves an input open, each plausible
 * reading of it gives another level.
 *
 * @param highest the most that it may really be: the loudest reading, with the method's uncertainty
 */
public record Prediction(
        SoundLevel quietest, SoundLevel likeliest, SoundLevel loudest, SoundLevel highest, Basis basis) {
    public static final Prediction SILENCE = new Prediction(SoundLevel.SILENCE, SoundLevel.SILENCE, Basis.MEASURED);

    /** With no input open. */
    public Prediction(SoundLevel level, SoundLevel highest, Basis basis) {
        this(level, level, level, highest, basis);
    }

    /** The sum of two sounds whose method errs alike in both. */
    public Prediction plus(Prediction other) {
        return new Prediction(
                quietest.plus(other.quietest),
                likeliest.plus(other.likeliest),
                loudest.plus(other.loudest),
                highest.plus(other.highest),
                basis.weaker(other.basis));
    }

    /** The sum of two sounds whose errors are independent: the energies that those add combine as the root of their squares. */
    public Prediction plusIndependent(Prediction other) {
        Prediction sum = plus(other);
        SoundLevel excess = excess().combined(other.excess(), Math::hypot);
        return new Prediction(sum.quietest, sum.likeliest, sum.loudest, sum.loudest.plus(excess), sum.basis);
    }

    /** Where either may be the truth: the range that holds both, around this likeliest reading. */
    public Prediction or(Prediction other) {
        return new Prediction(
                quietest.combined(other.quietest, Math::min),
                likeliest,
                loudest.combined(other.loudest, Math::max),
                highest.combined(other.highest, Math::max),
                basis);
    }

    private SoundLevel excess() {
        return highest.combined(loudest, (most, reading) -> Math.max(0, most - reading));
    }
}
