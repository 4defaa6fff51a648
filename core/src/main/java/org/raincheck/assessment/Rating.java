package org.raincheck.assessment;

import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Basis;
import org.raincheck.spectrum.Spectrum;

/**
 * One kind of noise in one room against its limit. A value that does not exist is null.
 *
 * @param spectrum the sound pressure level in the room, in dB re 20 µPa
 * @param marginDb the limit less the level in the criterion's own descriptor; negative when it is exceeded
 * @param uncertaintyDb how much higher the true level may be
 * @param limitSource the limit in words, with its descriptor, and whether it is unchecked or assumed
 * @param reason one short phrase on why a room is not assessed or not applicable; else empty
 */
public record Rating(
        Verdict verdict,
        @Nullable Spectrum spectrum,
        @Nullable Double levelDbA,
        @Nullable Double limitDbA,
        @Nullable Double marginDb,
        @Nullable Double uncertaintyDb,
        @Nullable Basis basis,
        String limitSource,
        String reason) {

    /** For a room without a level. */
    public static Rating without(Verdict verdict, String reason) {
        return new Rating(verdict, null, null, null, null, null, null, "", reason);
    }
}
