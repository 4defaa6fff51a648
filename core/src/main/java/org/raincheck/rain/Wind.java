package org.raincheck.rain;

import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;

/**
 * A steady wind that carries the drops with it.
 *
 * @param fromDeg clockwise from north; where null, every surface is taken to face it
 */
public record Wind(double speedMS, @Nullable Double fromDeg) {
    public static final Wind STILL = new Wind(0, null);

    /** The part that blows straight at a surface, negative in the lee. */
    double headwindMS(Exposure exposure) {
        return fromDeg == null ? speedMS : speedMS * Math.cos(Math.toRadians(exposure.azimuthDeg() - fromDeg));
    }

    String statement() {
        if (speedMS == 0) {
            return "The air is still, so walls and vertical windows stay dry.";
        }
        return "A wind of " + Numbers.brief(speedMS, 1) + " m/s drives the rain "
                + (fromDeg == null ? "straight at every surface." : "from " + Numbers.brief(fromDeg, 0) + "°.");
    }
}
