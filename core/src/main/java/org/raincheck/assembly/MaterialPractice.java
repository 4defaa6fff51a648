package org.raincheck.assembly;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.raincheck.base.Memo;
import org.raincheck.construction.Material;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;

/**
 * How a material is built into a roof, from practice.csv.
 *
 * @param drawnM how thick it may be drawn without giving cause for doubt
 * @param place from the weather (0) to the room (9)
 * @param underLoad the id of what it must be where something rests on it; empty if it can carry that itself
 */
record MaterialPractice(
        double leastM, double usualM, double mostM, double drawnM, int place, Set<Trait> traits, String underLoad) {
    static final int SHEET_PLACE = 2;
    static final int LINING_PLACE = 9;

    private static final Map<String, MaterialPractice> TABLE = new HashMap<>();
    private static final Memo<Material, MaterialPractice> BY_MATERIAL = new Memo<>(1024);

    /** What a builder knows of a material, beyond its constants. */
    enum Trait {
        /** A name that says so is believed, even if it is only the name of a type. */
        STRUCTURAL,
        /** It cannot carry itself. */
        NEEDS_DECK,
        /** It is laid on insulation, which must then bear it. */
        TOPPING,
        /** Insulation that carries the roof's covering. */
        WARM_DECK,
        /** It is bonded to the panes on both sides. */
        INTERLAYER,
        /** It is bonded to the metal above it. */
        DAMPING,
        /** Its sheets may be profiled. */
        RIBBED,
        /** As a rooflight, it has the profile of the roof. */
        ALWAYS_RIBBED,
        /** A pane of it is thick, and mostly air. */
        HOLLOW,
        /** A layer of it may be boards, or only battens. */
        BATTENS,
        PERFORATED,
        /** It lets daylight in. */
        GLAZING
    }

    static {
        for (DataRow row : DataRow.ofResource(MaterialPractice.class, "practice.csv")) {
            double mostMm = row.number("mostMm");
            Set<Trait> traits = EnumSet.noneOf(Trait.class);
            for (String trait : row.texts("traits")) {
                traits.add(Trait.valueOf(trait.toUpperCase(Locale.ROOT).replace('-', '_')));
            }
            TABLE.put(
                    Words.key(row.text("material")),
                    new MaterialPractice(
                            row.number("leastMm") / 1000,
                            row.number("usualMm") / 1000,
                            mostMm / 1000,
                            row.optionalNumber("drawnMm").orElse(mostMm) / 1000,
                            (int) row.number("place"),
                            traits,
                            row.text("underLoad")));
        }
    }

    static MaterialPractice of(Material material) {
        return BY_MATERIAL.get(material, MaterialPractice::find);
    }

    private static MaterialPractice find(Material material) {
        MaterialPractice own = TABLE.getOrDefault(Words.key(material.id()), TABLE.get(Words.key(material.like())));
        return own != null ? own : Objects.requireNonNull(TABLE.get(Words.key("kind" + material.kind())));
    }

    static boolean has(Material material, Trait trait) {
        return of(material).traits.contains(trait);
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
