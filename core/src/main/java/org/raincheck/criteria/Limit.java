package org.raincheck.criteria;

import java.util.function.ToDoubleFunction;
import org.raincheck.spectrum.Spectrum;

/**
 * The most rain noise that a room may have.
 *
 * @param source the limit in words
 * @param unchecked whether the figure has not been compared with its published source
 * @param dbAFor the A-weighted level at which a noise of this shape just meets the limit
 */
public record Limit(String source, boolean unchecked, ToDoubleFunction<Spectrum> dbAFor) {
    public static Limit ofDbA(double dbA, String source, boolean unchecked) {
        return new Limit(source, unchecked, spectrum -> dbA);
    }

    /** The same limit, with a remark on why it applies. */
    public Limit noting(String remark) {
        return new Limit(source + "; " + remark, unchecked, dbAFor);
    }
}
