package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.weather.Rainfall;

/** Warnings for models that are used beyond what they were derived or measured for. */
final class ValidityWarnings {
    // The range of Yu and Hopkins' measurements.
    private static final double DRY_UP_TO_MM_H = 40;
    private static final double LARGEST_DROP_MM = 6;
    private static final double FASTEST_DROP_M_S = 9.6;

    /** Thicker metal is most likely the depth of a profile or panel. */
    private static final double THICKEST_METAL_M = 0.03;

    private ValidityWarnings() {}

    static List<String> of(LeafStack stack) {
        List<String> warnings = new ArrayList<>();
        Leaf top = stack.top();
        if (top.kind() == Kind.MEMBRANE
                && (stack.gaps().isEmpty() || stack.gaps().get(0).isCavity())) {
            warnings.add(
                    "A foil or membrane is treated as a limp plate: its tension and the water on it are left out.");
        }
        boolean noDeck =
                stack.leaves().stream().allMatch(leaf -> leaf.kind() == Kind.LOOSE || leaf.kind() == Kind.MEMBRANE);
        if (top.structural().isSoft() || (top.layers().get(0).is(Kind.LOOSE) && noDeck)) {
            warnings.add("Insulation or loose fill carries the rain here, with no sheet or deck."
                    + " The models are not made for that: check that no layer is missing.");
        }
        if (top.kind() == Kind.METAL && top.structural().thicknessM() > THICKEST_METAL_M) {
            warnings.add("The metal is " + Numbers.brief(top.structural().thicknessM() * 1000, 0)
                    + " mm thick. If that is the depth of a profile or panel, the level is far too low.");
        }
        return warnings;
    }

    static List<String> of(Rainfall rain, DropModel drop, double slopeDeg, Wind wind) {
        List<String> warnings = new ArrayList<>();
        if (wind.speedMS() > 0) {
            warnings.add("No measurement stands behind wind-driven rain: the drops are given the wind's speed.");
        } else if (slopeDeg > RainForce.STEEPEST_MEASURED_DEG) {
            warnings.add("Drop forces were measured on slopes up to 60°, and a steeper roof is taken as that."
                    + " Wind-driven rain may be louder: set a wind.");
        }
        boolean wet = drop == DropModel.EMPIRICAL_1_MM || drop == DropModel.EMPIRICAL_2_MM;
        if (rain.rateMmH() > DRY_UP_TO_MM_H && !wet) {
            warnings.add("Above 40 mm/h, water on the roof can raise the low bands. Compare with the drop model "
                    + DropModel.EMPIRICAL_2_MM.id() + ".");
        }
        if (rain instanceof Rainfall.Artificial drops
                && (drops.diameterMm() > LARGEST_DROP_MM || drops.speedMS() > FASTEST_DROP_M_S)) {
            warnings.add("The drop models reach to 6 mm and to the terminal speed of 9.6 m/s; these drops lie beyond.");
        }
        return warnings;
    }
}
