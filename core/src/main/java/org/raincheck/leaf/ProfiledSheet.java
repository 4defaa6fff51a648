package org.raincheck.leaf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Profile;
import org.raincheck.plate.Leppington;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;
import org.raincheck.plate.Ramp;
import org.raincheck.spectrum.Bands;

/** The modes of a ribbed sheet: those of an orthotropic plate between purlins, and those of the flats between ribs. */
public final class ProfiledSheet {
    /** Estimates for a cold-rolled purlin 200 mm deep. */
    private static final double PURLIN_KG_M = 5;

    private static final double PURLIN_STIFFNESS_N_M2 = 6e5;

    private ProfiledSheet() {}

    /** What the ribs add along their length, per metre of width. */
    public static double ribStiffnessNm(Layer layer) {
        Profile ribs = layer.profile();
        if (ribs == null) {
            return 0;
        }
        double depth = ribs.depthM();
        double gyration = switch (ribs.shape()) {
            // Half of the sheet in flanges and half in webs.
            case TRAPEZOIDAL -> 1.0 / 6;
            case CORRUGATED -> 1.0 / 8;
            // Two upstands at each seam, about an axis near the pan.
            case STANDING_SEAM -> 2 * depth / (3 * (ribs.pitchM() + 2 * depth));
        };
        return layer.material().youngsModulusPa() * layer.thicknessM() * gyration * depth * depth;
    }

    static @Nullable Profile firstProfile(List<Layer> layers) {
        for (Layer layer : layers) {
            if (layer.profile() != null) {
                return layer.profile();
            }
        }
        return null;
    }

    static List<ModeFamily> modes(Leaf leaf, Profile ribs, int band) {
        Plate flat = leaf.plate();
        ModeFamily whole = wholeSheet(leaf, band);
        double width = ribs.shape() == Profile.Shape.STANDING_SEAM ? ribs.pitchM() : ribs.pitchM() / 2;
        PanelSize pan = new PanelSize(leaf.size().lengthM(), width);
        double reached = ModeFamily.reached(Bands.upperHz(band), flat.fundamentalHz(pan));
        if (reached == 0) {
            return List.of(whole);
        }
        // Ribs that are little stiffer than the rest of the leaf hold no flat in place.
        double held = 1 - Math.sqrt(flat.bendingStiffnessNm() / leaf.alongRibs().bendingStiffnessNm());
        ModeFamily flats = ModeFamily.ofFlat(leaf, pan, band);
        return List.of(whole, flats.withMobility(reached * held * held * flats.mobility()));
    }

    private static ModeFamily wholeSheet(Leaf leaf, int band) {
        Plate flat = leaf.plate();
        Plate along = leaf.alongRibs();
        Plate mean = leaf.meanPlate();
        PanelSize bay = leaf.size();
        // Scaling the sides turns the orthotropic bay into an isotropic one with the same modes.
        double stretch = Math.pow(along.bendingStiffnessNm() / flat.bendingStiffnessNm(), 0.125);
        PanelSize scaled = new PanelSize(bay.lengthM() / stretch, bay.widthM() * stretch);
        double mobility = Ramp.blend(
                Math.min(mean.mobility(), purlinMobility(flat.massKgM2() * bay.lengthM(), Bands.exactHz(band))),
                ModeFamily.lowModeMobility(mean, scaled, band),
                ModeFamily.reached(Bands.upperHz(band), mean.fundamentalHz(scaled)));
        double efficiency = Leppington.overHeadings(band, along.criticalHz(), flat.criticalHz(), bay);
        return ModeFamily.of(leaf, mean, mobility, efficiency, band, true);
    }

    /** Griffin's correction for purlins: below the first mode of a bay, the rain drives the beam that carries it. */
    private static double purlinMobility(double sheetKgM, double hz) {
        double massKgM = PURLIN_KG_M + sheetKgM;
        return 1 / (4 * massKgM * Math.sqrt(2 * Math.PI * hz * Math.sqrt(PURLIN_STIFFNESS_N_M2 / massKgM)));
    }
}
