package org.raincheck.equipment.transmission;

import java.util.List;
import org.raincheck.equipment.fabric.Panel;

/**
 * The vibration reduction index Kij of one path across a junction, after EN 12354-1:2000, Annex E.
 *
 * @param perDecadeDb its slope about 500 Hz, for lightweight double leaves
 */
public record VibrationIndex(double at500HzDb, double perDecadeDb, double leastDb) {
    private static final double LEAST_DB = -5;

    /** For the path between two arms, by their places in the lists. Framed arms do not restrain heavy ones. */
    public static VibrationIndex of(List<Panel> panels, List<Integer> anglesDeg, int from, int to) {
        Panel source = panels.get(from);
        Panel receiver = panels.get(to);
        boolean straight = Math.abs(Math.floorMod(anglesDeg.get(from) - anglesDeg.get(to), 360) - 180) <= 30;
        boolean framed = source.framed() || receiver.framed();
        double othersKgM2 = 0;
        int others = 0;
        for (int arm = 0; arm < panels.size(); arm++) {
            if (arm != from && arm != to && (framed || !panels.get(arm).framed())) {
                othersKgM2 += panels.get(arm).leaf().massKgM2();
                others++;
            }
        }
        double ownKgM2 = Math.sqrt(source.leaf().massKgM2() * receiver.leaf().massKgM2());
        double across =
                Math.abs(Math.log10(receiver.leaf().massKgM2() / source.leaf().massKgM2()));
        if (others == 0 && straight) {
            return new VibrationIndex(5 * across * across - 5, 0, LEAST_DB);
        }
        double crossing = others == 0 ? 0 : Math.log10(othersKgM2 / others / ownKgM2);
        if (framed) {
            double slope = source.framed() && receiver.framed() ? -3.3 : 3.3;
            return straight && slope < 0
                    ? new VibrationIndex(10 + 20 * crossing, slope, 10)
                    : new VibrationIndex(10 + 10 * across, slope, LEAST_DB);
        }
        if (others == 0) {
            return new VibrationIndex(15 * across - 3, 0, -2);
        }
        double baseDb = others == 1 ? 5.7 : 8.7;
        double massDb =
                straight ? (others == 1 ? 14.1 : 17.1) * crossing + 5.7 * crossing * crossing : 5.7 * across * across;
        return new VibrationIndex(baseDb + massDb, 0, LEAST_DB);
    }

    public double db(double hz) {
        return Math.max(leastDb, at500HzDb + perDecadeDb * Math.log10(hz / 500));
    }
}
