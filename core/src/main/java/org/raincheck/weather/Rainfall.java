package org.raincheck.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.raincheck.base.Numbers;

/** A steady rain. */
public sealed interface Rainfall {
    /** The rain that ISO 10140-5 prescribes, and that criteria mean unless they say otherwise. */
    Rainfall HEAVY = new Artificial(40, 5, 7);

    /** From a name such as {@code artificial-heavy}, {@code natural:40} or {@code artificial:40,5,7}. */
    static Rainfall parse(String text) {
        return RainNames.parse(text);
    }

    /** As {@link #parse} reads it. */
    String name();

    /** In words, for a report. */
    String description();

    double rateMmH();

    /** What falls on level ground. */
    List<Drops> drops();

    /** Equal drops from a laboratory's tank. */
    record Artificial(double rateMmH, double diameterMm, double speedMS) implements Rainfall {
        @Override
        public String name() {
            for (Map.Entry<String, Rainfall> named : RainNames.ARTIFICIAL.entrySet()) {
                if (named.getValue() instanceof Artificial other
                        && other.rateMmH == rateMmH
                        && other.diameterMm == diameterMm
                        && other.speedMS == speedMS) {
                    return named.getKey();
                }
            }
            return "artificial:" + Numbers.brief(rateMmH, 3) + "," + Numbers.brief(diameterMm, 3) + ","
                    + Numbers.brief(speedMS, 3);
        }

        @Override
        public String description() {
            return "artificial rain of " + Numbers.brief(rateMmH, 2) + " mm/h, in " + Numbers.brief(diameterMm, 2)
                    + " mm drops at " + Numbers.brief(speedMS, 2) + " m/s";
        }

        /** Guigou-Carter et al., Eq. 6, whose diameter should be cubed. */
        @Override
        public List<Drops> drops() {
            double dropMm3 = Math.PI / 6 * diameterMm * diameterMm * diameterMm;
            return List.of(new Drops(diameterMm, speedMS, rateMmH / 3600 * 1e6 / dropMm3));
        }
    }

    /** Marshall and Palmer's spread of sizes, at terminal speed. */
    record Natural(double rateMmH) implements Rainfall {
        private static final double CLASS_WIDTH_MM = 0.1;
        // Larger drops than 5 mm break up as they fall.
        private static final int CLASSES = 50;

        @Override
        public String name() {
            return "natural:" + Numbers.brief(rateMmH, 3);
        }

        @Override
        public String description() {
            return "natural rain of " + Numbers.brief(rateMmH, 2) + " mm/h";
        }

        /** Guigou-Carter et al., Eq. 2 to 4. */
        @Override
        public List<Drops> drops() {
            double slopePerMm = 4.1 * Math.pow(rateMmH, -0.21);
            List<Drops> classes = new ArrayList<>();
            for (int index = 0; index < CLASSES; index++) {
                double diameter = (index + 0.5) * CLASS_WIDTH_MM;
                double speed = FallSpeed.terminalMS(diameter);
                classes.add(
                        new Drops(diameter, speed, 8000 * Math.exp(-slopePerMm * diameter) * CLASS_WIDTH_MM * speed));
            }
            return classes;
        }
    }
}
