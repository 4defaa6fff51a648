package org.raincheck.construction;

import org.raincheck.construction.Material.Kind;

/** The slopes at which a construction is usually built, from 0° for level to 90°. */
public record PitchRange(double fromDeg, double toDeg) {
    public static final PitchRange ANY = new PitchRange(0, 90);

    // Estimates: laps leak on a low pitch, and loose fill slides off a steep one.
    private static final PitchRange LAPPED = new PitchRange(15, 90);
    private static final PitchRange LOOSE = new PitchRange(0, 25);

    /** A roof that is drawn level is laid to falls of about 1 in 40. */
    private static final double FALLS_DEG = 1.5;

    /** Slopes that are worked out from a model's faces are a little off. */
    private static final double TOLERANCE_DEG = 0.25;

    /** For a construction that states none, by what the rain strikes. */
    static PitchRange usualFor(Construction construction) {
        return construction.layers().stream()
                .findFirst()
                .map(outer -> outer.is(Kind.TILE) ? LAPPED : outer.is(Kind.LOOSE) ? LOOSE : ANY)
                .orElse(ANY);
    }

    boolean includes(double slopeDeg) {
        return Math.max(slopeDeg, FALLS_DEG) >= fromDeg - TOLERANCE_DEG && slopeDeg <= toDeg + TOLERANCE_DEG;
    }
}
