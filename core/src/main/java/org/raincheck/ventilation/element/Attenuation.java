package org.raincheck.ventilation.element;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.raincheck.building.DuctPart;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Octaves;

/**
 * The part of the sound power that passes each element of a duct. VDI is VDI 2081-1:2001, Long is Architectural
 * Acoustics, 2nd edition, and NEBB is Sound and Vibration Design and Analysis; all at second hand.
 */
public final class Attenuation {
    /** As in VDI's examples. */
    private static final double SOUND_M_PER_S = 340;

    private static final double M_PER_FOOT = 0.3048;
    private static final double MM_PER_INCH = 25.4;
    /** Sound in the duct's wall outflanks any more than this. */
    private static final double MOST_LINED_DB = 40;

    private static final double MOST_CHANGE_DB = 5;
    private static final double MOST_REFLECTION_DB = 15;
    /** The length by which the table of flexible ducts goes. */
    private static final double FLEXIBLE_STEP_M = 0.9;
    /** Sizes that are a rounding above a table's bound still belong to its row. */
    private static final double SIZE_SLACK_M = 0.002;

    private Attenuation() {}

    /** The rows of VDI Table 7. */
    public enum Bend {
        RADIUSED(1, 2, 3, 3, 3),
        SHARP(3, 7, 6, 3, 3),
        VANES(1, 6, 6, 1, 1),
        LINED_ONE_SIDE(2, 8, 6, 8, 10),
        LINED(3, 10, 10, 14, 18);

        /** From one octave below the duct's first cross mode. */
        @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
        private final List<Integer> lossesDb;

        Bend(Integer... lossesDb) {
            this.lossesDb = List.of(lossesDb);
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Bare steel, by VDI Table 5, which gives none above 1 m. */
    public static Octaves straight(DuctPart.Section section, double lengthM) {
        for (DuctTables.Row row : DuctTables.of(section.round() ? "round" : "rectangular")) {
            if (section.isKnown() && section.largerSideM() <= row.key() + SIZE_SLACK_M) {
                return Octaves.ofLossDb(octave -> row.at(octave) * lengthM);
            }
        }
        return Octaves.ALL;
    }

    /** Long Eq. 14.12 and 14.13 hold from 25 to 50 mm. We scale a thinner lining down, and credit no thicker one. */
    public static Octaves lined(DuctPart.Section section, double lengthM, double liningMm) {
        if (!section.isKnown()) {
            return Octaves.ALL;
        }
        double inches = Math.max(1, Math.min(2, liningMm / MM_PER_INCH));
        double scale = Math.min(1, liningMm / 25);
        return Octaves.ofLossDb(octave -> Math.min(
                MOST_LINED_DB,
                lengthM
                        / M_PER_FOOT
                        * (section.round()
                                ? scale * linedRoundDbPerFoot(section, inches, octave)
                                : bareRectangularDbPerFoot(section, octave)
                                        + scale * liningDbPerFoot(section, inches, octave))));
    }

    /** Long Table 14.4, for the nearest diameter, and for no more than its 2.7 m. */
    public static Octaves linedFlexible(DuctPart.Section section, double lengthM) {
        double steps = Math.min(3, lengthM / FLEXIBLE_STEP_M);
        int shorter = Math.min(2, (int) steps);
        DuctTables.Row longer = DuctTables.nearest("flexible-" + (shorter + 1), section.diameterM());
        DuctTables.Row before = shorter == 0 ? null : DuctTables.nearest("flexible-" + shorter, section.diameterM());
        double beyond = steps - shorter;
        return Octaves.ofLossDb(
                octave -> beyond * longer.at(octave) + (before == null ? 0 : (1 - beyond) * before.at(octave)));
    }

    /** VDI Table 7 for a right angle. A lesser turn gets its share of that, which is our estimate. */
    public static Octaves bend(DuctPart.Section section, Bend bend, double angleDeg) {
        if (!section.isKnown()) {
            return Octaves.ALL;
        }
        int below = Octaves.holding(crossModeHz(section)) - 1;
        return Octaves.ofLossDb(octave -> octave < below
                ? 0
                : bend.lossesDb.get(Math.min(octave - below, bend.lossesDb.size() - 1)) * Math.min(1, angleDeg / 90));
    }

    /** VDI Eq. 35: the share of one branch. */
    public static double branch(double ownM2, double allM2) {
        return ownM2 / allM2;
    }

    /** VDI Figure 26. A widening reflects only below the first cross mode upstream. */
    public static Octaves changeOfSection(DuctPart.Section before, DuctPart.Section after) {
        if (!before.isKnown() || !after.isKnown()) {
            return Octaves.ALL;
        }
        double ratio = after.areaM2() / before.areaM2();
        double db = Math.min(MOST_CHANGE_DB, Decibels.ofRatio((ratio + 1) * (ratio + 1) / (4 * ratio)));
        return Octaves.ofLossDb(octave -> ratio > 1 && Octaves.hz(octave) >= crossModeHz(before) ? 0 : db);
    }

    /** An opening in a wall or a ceiling. */
    public static Octaves endReflection(DuctPart.Section section) {
        return Octaves.ofLossDb(octave -> Math.max(0, Math.min(MOST_REFLECTION_DB, endReflectionDb(section, octave))));
    }

    /** VDI Figure 28, into a half space and before its cap. */
    public static double endReflectionDb(DuctPart.Section section, int octave) {
        double hz = Octaves.hz(octave);
        double reachM = SOUND_M_PER_S / (4 * Math.PI * hz);
        double slenderness = section.largerSideM() / section.smallerSideM();
        // The second term is fitted to the figure, and must not turn into a credit where the first has died away.
        double shapeDb = slenderness * (0.04283 * Math.log10(hz * Math.sqrt(section.areaM2())) - 0.0303);
        return Decibels.ofRatio(1 + reachM * reachM * 2 * Math.PI / section.areaM2()) + Math.min(shapeDb, 1);
    }

    /** A maker's rectangular silencer of 1.2 m with the nearest free area, in proportion to its length up to twice that. */
    public static Octaves silencer(double freeAreaPercent, double lengthM) {
        DuctTables.Row row = DuctTables.nearest("silencer", freeAreaPercent);
        return Octaves.ofLossDb(octave -> Math.min(50, row.at(octave) * Math.min(2, lengthM / 1.2)));
    }

    /** The free areas of the silencers in the table, the most effective first. */
    public static List<Double> silencerFreeAreasPercent() {
        return DuctTables.of("silencer").stream().map(DuctTables.Row::key).toList();
    }

    /** VDI Eq. 33 and 34. */
    private static double crossModeHz(DuctPart.Section section) {
        return (section.round() ? 0.586 : 0.5) * SOUND_M_PER_S / section.largerSideM();
    }

    /** NEBB Eq. 5.13 to 5.15. */
    private static double bareRectangularDbPerFoot(DuctPart.Section section, int octave) {
        double perFoot = M_PER_FOOT * section.perimeterM() / section.areaM2();
        double hz = Octaves.hz(octave);
        if (hz > 250) {
            return 0.02 * Math.pow(perFoot, 0.8);
        }
        return perFoot >= 3
                ? 17 * Math.pow(perFoot, -0.25) * Math.pow(hz, -0.85)
                : 1.64 * Math.pow(perFoot, 0.73) * Math.pow(hz, -0.58);
    }

    private static double liningDbPerFoot(DuctPart.Section section, double inches, int octave) {
        List<DuctTables.Row> constants = DuctTables.of("lined-rectangular");
        return constants.get(0).at(octave)
                * Math.pow(
                        M_PER_FOOT * section.perimeterM() / section.areaM2(),
                        constants.get(1).at(octave))
                * Math.pow(inches, constants.get(2).at(octave));
    }

    private static double linedRoundDbPerFoot(DuctPart.Section section, double inches, int octave) {
        // The fit is a polynomial, so it is not followed beyond the 60 inches of its data.
        double d = Math.min(60, 1000 * section.widthM() / MM_PER_INCH);
        double[] terms = {1, inches, inches * inches, d, d * d, d * d * d};
        List<DuctTables.Row> constants = DuctTables.of("lined-round");
        return Math.max(
                0,
                IntStream.range(0, terms.length)
                        .mapToDouble(term -> terms[term] * constants.get(term).at(octave))
                        .sum());
    }
}
