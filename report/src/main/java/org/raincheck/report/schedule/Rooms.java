package org.raincheck.report.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RainSurface;
import org.raincheck.building.Room;
import org.raincheck.spectrum.Decibels;

/** What several formats say of a room. */
public final class Rooms {
    private Rooms() {}

    /** Null for a room without a shape: that nothing could be measured does not mean that it has no roof. */
    public static @Nullable Double roofPlanAreaM2(Room room) {
        return hasShape(room) ? room.roofPlanAreaM2() : null;
    }

    public static @Nullable Double glazedPlanAreaM2(Room room) {
        return hasShape(room) ? room.glazedPlanAreaM2() : null;
    }

    /** Each surface's part of the room's A-weighted sound energy, in the order of the surfaces. */
    public static double[] sharesPercent(List<RainSurface> surfaces) {
        double[] shares = new double[surfaces.size()];
        double sum = 0;
        for (int index = 0; index < shares.length; index++) {
            shares[index] = Decibels.toRatio(surfaces.get(index).level().rainDbA());
            sum += shares[index];
        }
        for (int index = 0; index < shares.length; index++) {
            shares[index] = sum > 0 ? 100 * shares[index] / sum : 0;
        }
        return shares;
    }

    private static boolean hasShape(Room room) {
        return !room.outline().rings().isEmpty() || !room.patches().isEmpty();
    }
}
