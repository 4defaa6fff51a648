package org.raincheck.ventilation.element;

import org.raincheck.building.DuctPart;
import org.raincheck.spectrum.Octaves;

/** How sound leaves a duct, and what a listener gets of it. The sources are those of {@link Attenuation}. */
public final class Radiation {
    /** Steel of 0.6 mm, the lightest in ASHRAE's table of break-out. */
    private static final double SHEET_KG_M2 = 4.88;

    private static final double MOST_REDUCTION_DB = 45;

    private Radiation() {}

    /** The part of the power at a steel duct's inner face that passes its wall. */
    public static Octaves wall(DuctPart.Section section) {
        if (section.round()) {
            DuctTables.Row row = DuctTables.nearest("break-out-round", section.widthM());
            return Octaves.ofLossDb(row::at);
        }
        // NEBB Eq. 6.11 and 6.12.
        double crossModesHz = 613 / Math.sqrt(section.areaM2());
        return Octaves.ofLossDb(octave -> {
            double hz = Octaves.hz(octave);
            double db = hz < crossModesHz
                    ? 10 * Math.log10(hz * SHEET_KG_M2 * SHEET_KG_M2 / (500 * section.perimeterM())) + 17
                    : 20 * Math.log10(hz * SHEET_KG_M2) - 45;
            return Math.min(MOST_REDUCTION_DB, db);
        });
    }

    /**
     * The part of the power entering a duct that breaks out along it, by Allen's formula as Arup's Strutt gives it.
     *
     * @param passing the part that reaches the duct's far end
     */
    public static Octaves breakOut(DuctPart.Section section, double lengthM, Octaves wall, Octaves passing) {
        double surfaces = section.perimeterM() * lengthM / section.areaM2();
        return wall.combined(
                passing,
                (through, onward) ->
                        Math.min(1, through * surfaces * (onward > 0.999 ? 1 : (onward - 1) / Math.log(onward))));
    }

    /** Squared pressure re 20 µPa for each pW, of the direct sound: the first term of VDI Eq. 36. */
    public static double direct(double directivity, double distanceM) {
        return directivity / (4 * Math.PI * distanceM * distanceM);
    }
}
