package org.raincheck.rain.sea;

import java.util.List;
import org.raincheck.construction.Profile;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.ModeFamily;
import org.raincheck.leaf.ProfiledSheet;
import org.raincheck.plate.Air;
import org.raincheck.spectrum.Bands;

/** A leaf under a point force of 1 N², in one band (Griffin, Eq. 1 and 2; Guigou-Carter et al., Eq. 8 and 9). */
record LeafResponse(Leaf leaf, double hz, List<ModeFamily> families) {
    static LeafResponse of(Leaf leaf, int band) {
        Profile ribs = leaf.structural().profile();
        return new LeafResponse(
                leaf,
                Bands.exactHz(band),
                ribs == null
                        ? List.of(ModeFamily.ofFlat(leaf.plate(), leaf.size(), band))
                        : ProfiledSheet.modes(leaf, ribs, band));
    }

    double omega() {
        return 2 * Math.PI * hz;
    }

    double mobility() {
        double sum = 0;
        for (ModeFamily modes : families) {
            sum += modes.mobility();
        }
        return sum;
    }

    double lossFactor(ModeFamily modes) {
        return leaf.lossFactor(
                hz, 2 * Air.IMPEDANCE_PA_S_M * modes.radiationEfficiency() / (omega() * leaf.massKgM2()));
    }

    /** The mean-square velocity of these modes, times the area. */
    double velocitySquared(ModeFamily modes) {
        return modes.mobility() / (omega() * lossFactor(modes) * leaf.massKgM2());
    }

    double resonantPower() {
        double sum = 0;
        for (ModeFamily modes : families) {
            sum += resonantPower(modes);
        }
        return sum;
    }

    double resonantPower(ModeFamily modes) {
        return velocitySquared(modes) * Air.IMPEDANCE_PA_S_M * modes.radiationEfficiency();
    }

    double forcedPower() {
        return leaf.plate().nearFieldPower(hz);
    }

    double power() {
        return resonantPower() + forcedPower();
    }
}
