package org.raincheck.assembly;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.raincheck.construction.Material;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;

/**
 * How a material is built into a roof.
 *
 * @param drawnM how thick it may be drawn without giving cause for doubt
 * @param place from the weather (0) to the room (9)
 */
record UsualThickness(double leastM, double usualM, double mostM, double drawnM, int place) {
    static final int SHEET_PLACE = 2;
    static final int LINING_PLACE = 9;

    private static final Map<String, UsualThickness> TABLE = new HashMap<>();

    static {
        for (DataRow row : DataRow.ofResource(UsualThickness.class, "thicknesses.csv")) {
            double mostMm = row.number("mostMm");
            TABLE.put(
                    Words.key(row.text("material")),
                    new UsualThickness(
                            row.number("leastMm") / 1000,
                            row.number("usualMm") / 1000,
                            mostMm / 1000,
                            row.optionalNumber("drawnMm").orElse(mostMm) / 1000,
                            (int) row.number("place")));
        }
    }

    static UsualThickness of(Material material) {
        UsualThickness own = TABLE.get(Words.key(material.id()));
        return own != null ? own : Objects.requireNonNull(TABLE.get(Words.key("kind" + material.kind())));
    }

    boolean allows(double thicknessM) {
        return thicknessM >= leastM && thicknessM <= mostM;
    }

    boolean keepsRainOut() {
        return place <= SHEET_PLACE;
    }

    boolean isLining() {
        return place == LINING_PLACE;
    }
}
