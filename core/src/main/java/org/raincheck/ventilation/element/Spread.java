package org.raincheck.ventilation.element;

import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.raincheck.spectrum.Octaves;

/** A figure for the quietest, the likeliest and the loudest reading. */
public record Spread(double quietest, double likeliest, double loudest) {
    public static final Spread NONE = of(0);

    public static Spread of(double known) {
        return new Spread(known, known, known);
    }

    public boolean isOpen() {
        return quietest != loudest;
    }

    public Spread plus(Spread other) {
        return new Spread(quietest + other.quietest, likeliest + other.likeliest, loudest + other.loudest);
    }

    public Spread map(DoubleUnaryOperator change) {
        return new Spread(
                change.applyAsDouble(quietest), change.applyAsDouble(likeliest), change.applyAsDouble(loudest));
    }

    public Spread with(Spread other, DoubleBinaryOperator how) {
        return new Spread(
                how.applyAsDouble(quietest, other.quietest),
                how.applyAsDouble(likeliest, other.likeliest),
                how.applyAsDouble(loudest, other.loudest));
    }

    public Readings readings(DoubleFunction<Octaves> of) {
        return readings(this, (own, unused) -> of.apply(own));
    }

    /** Each reading is worked out only if it differs from the likeliest. */
    public Readings readings(Spread other, BiFunction<Double, Double, Octaves> of) {
        Octaves middle = of.apply(likeliest, other.likeliest);
        return Readings.of(
                quietest == likeliest && other.quietest == other.likeliest
                        ? middle
                        : of.apply(quietest, other.quietest).combined(middle, Math::min),
                middle,
                loudest == likeliest && other.loudest == other.likeliest
                        ? middle
                        : of.apply(loudest, other.loudest).combined(middle, Math::max));
    }
}
