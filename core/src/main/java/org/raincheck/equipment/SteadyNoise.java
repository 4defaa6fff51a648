package org.raincheck.equipment;

import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Prediction;
import org.raincheck.construction.Basis;
import org.raincheck.noise.SoundLevel;
import org.raincheck.spectrum.Decibels;

/**
 * A continuous noise that shares a room's limit with the equipment: that of its ventilation.
 *
 * @param missing what it leaves out, in one short phrase; empty if it is complete
 */
public record SteadyNoise(Prediction prediction, String missing) {
    /** The most of a limit that the equipment gives way to: with firm data, and with a mere estimate. */
    private static final double MOST_FIRM_SHARE = 0.9;

    private static final double MOST_ESTIMATED_SHARE = 0.5;

    /** The steady noise of each room, by its index. */
    public interface ByRoom {
        ByRoom NONE = room -> null;

        /** Null where there is none. */
        @Nullable
        SteadyNoise in(int room);
    }

    /** The part of a room's limit that the equipment has to leave to it. */
    static double share(ByRoom steady, int room, EquipmentContext site) {
        SteadyNoise noise = steady.in(room);
        if (noise == null || site.limits().get(room).isEmpty()) {
            return 0;
        }
        SoundLevel highest = noise.prediction.highest();
        return Math.min(
                noise.prediction.basis() == Basis.ASSUMED ? MOST_ESTIMATED_SHARE : MOST_FIRM_SHARE,
                Decibels.toRatio(highest.dbA()
                        - site.limits().get(room).orElseThrow().threshold().dbAFor(highest)));
    }
}
