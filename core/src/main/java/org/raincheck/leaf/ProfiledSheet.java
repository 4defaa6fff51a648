package org.raincheck.leaf;

import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Profile;
import org.raincheck.plate.Leppington;
import org.raincheck.plate.Leppington.Edges;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;
import org.raincheck.spectrum.Bands;

/** The modes of a ribbed sheet: those of an orthotropic plate between purlins, and those of the flats between ribs. */
public final class ProfiledSheet {
    /** Estimates for a cold-rolled purlin 200 mm deep. */
    private static final double PURLIN_KG_M = 5;

    private static final double PURLIN_STIFFNESS_N_M2 = 6e5;
    private static final int HEADINGS = 32;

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

    public static List<ModeFamily> modes(Leaf leaf, Profile ribs, int band) {
        Plate flat = leaf.plate();
        Plate along = leaf.alongRibs();
        ModeFamily whole = wholeSheet(flat, along, leaf.size(), band);
        double width = ribs.shape() == Profile.Shape.STANDING_SEAM ? ribs.pitchM() : ribs.pitchM() / 2;
        PanelSize pan = new PanelSize(leaf.size().lengthM(), width);
        // Ribs that are little stiffer than the rest of the leaf hold no flat in place.
        double held = 1 - Math.sqrt(flat.bendingStiffnessNm() / along.bendingStiffnessNm());
        if (Bands.upperHz(band) < flat.fundamentalHz(pan)) {
            return List.of(whole);
        }
        ModeFamily flats = ModeFamily.ofFlat(flat, pan, band);
        return List.of(whole, new ModeFamily(flat, held * held * flats.mobility(), flats.radiationEfficiency()));
    }

    private static ModeFamily wholeSheet(Plate flat, Plate along, PanelSize bay, int band) {
        Plate mean = new Plate(flat.massKgM2(), Math.sqrt(flat.bendingStiffnessNm() * along.bendingStiffnessNm()));
        // Scaling the sides turns the orthotropic bay into an isotropic one with the same modes.
        double stretch = Math.pow(along.bendingStiffnessNm() / flat.bendingStiffnessNm(), 0.125);
        PanelSize scaled = new PanelSize(bay.lengthM() / stretch, bay.widthM() * stretch);
        double mobility = Bands.upperHz(band) < mean.fundamentalHz(scaled)
                ? Math.min(mean.mobility(), purlinMobility(flat.massKgM2() * bay.lengthM(), Bands.exactHz(band)))
                : ModeFamily.lowModeMobility(mean, scaled, band);
        return new ModeFamily(mean, mobility, efficiency(along.criticalHz(), flat.criticalHz(), bay, band));
    }

    /** Griffin's correction for purlins: below the first mode of a bay, the rain drives the beam that carries it. */
    private static double purlinMobility(double sheetKgM, double hz) {
        double massKgM = PURLIN_KG_M + sheetKgM;
        return 1 / (4 * massKgM * Math.sqrt(2 * Math.PI * hz * Math.sqrt(PURLIN_STIFFNESS_N_M2 / massKgM)));
    }

    /** The mean over the headings of the modes, each with its own critical frequency. */
    private static double efficiency(double alongHz, double acrossHz, PanelSize bay, int band) {
        double hz = Bands.exactHz(band);
        double sum = 0;
        for (int heading = 0; heading < HEADINGS; heading++) {
            // The few modes that run along the ribs radiate most, so the samples crowd there.
            double position = (heading + 0.5) / HEADINGS;
            double sine = Math.sin(Math.PI / 2 * position * position);
            double criticalHz = alongHz + (acrossHz - alongHz) * sine * sine;
            sum += 2 * position * Leppington.efficiency(hz, criticalHz, bay, Edges.CLAMPED);
        }
        return sum / HEADINGS;
    }
}
