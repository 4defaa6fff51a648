package org.raincheck.leaf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Memo;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.construction.Profile;
import org.raincheck.plate.Leppington;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;
import org.raincheck.spectrum.Bands;

/**
 * Layers in contact, which move as one plate. What depends on the kind of layer is shared out by stiffness, so that
 * nothing jumps where one layer overtakes another.
 */
public final class Leaf {
    /** The constructions of a building are many, but they share few leaves. */
    private static final Memo<Making, Leaf> LEAVES = new Memo<>(1024);

    private final List<Layer> layers;
    private final CrossSection section;
    private final double[] shares;
    private final PanelSize size;
    private final @Nullable Double statedLossFactor;
    private final Memo<Integer, List<ModeFamily>> modes = new Memo<>(Bands.COUNT);

    private record Making(
            List<Layer> layers,
            @Nullable PanelSize size,
            @Nullable Double lossFactor,
            boolean padded) {}

    /** A leaf is padded where insulation touches it. */
    static Leaf of(List<Layer> layers, @Nullable PanelSize size, @Nullable Double lossFactor, boolean padded) {
        return LEAVES.get(
                new Making(List.copyOf(layers), size, lossFactor, padded),
                key -> new Leaf(key.layers, size, lossFactor, padded));
    }

    private Leaf(List<Layer> layers, @Nullable PanelSize size, @Nullable Double lossFactor, boolean padded) {
        this.layers = List.copyOf(layers);
        this.section = new CrossSection(this.layers, padded);
        this.shares = shares(layers);
        this.size = size == null ? usualSize(layers, shares) : size;
        this.statedLossFactor = lossFactor;
    }

    public List<Layer> layers() {
        return layers;
    }

    /** The layer that does most to carry the others. It names the leaf; no level depends on it. */
    public Layer structural() {
        int most = 0;
        for (int index = 1; index < shares.length; index++) {
            most = shares[index] > shares[most] ? index : most;
        }
        return layers.get(most);
    }

    public Kind kind() {
        return structural().material().kind();
    }

    /** How far layers of these kinds carry the leaf, from 0 to 1. */
    public double share(Kind... kinds) {
        double sum = 0;
        for (int index = 0; index < shares.length; index++) {
            for (Kind kind : kinds) {
                sum += layers.get(index).is(kind) ? shares[index] : 0;
            }
        }
        return Math.min(1, sum);
    }

    /** The share of panes, plastic sheets and foils, which are held at their edges alone. */
    public double glazingShare() {
        return share(Kind.GLASS, Kind.PLASTIC, Kind.MEMBRANE);
    }

    public boolean isGlazing() {
        return glazingShare() > 0.5;
    }

    /** Whether air can flow through it. */
    public boolean isPermeable() {
        for (Layer layer : layers) {
            if (!layer.is(Kind.POROUS)) {
                return false;
            }
        }
        return true;
    }

    public PanelSize size() {
        return size;
    }

    /** Of its outermost profiled sheet. */
    public @Nullable Profile ribs() {
        return ProfiledSheet.firstProfile(layers);
    }

    /** Without any ribs, as it bends across them. */
    public Plate plate() {
        return section.acrossRibs();
    }

    /** As it bends along its ribs. */
    public Plate alongRibs() {
        return section.alongRibs();
    }

    /** The isotropic plate with the same mobility and density of modes. */
    public Plate meanPlate() {
        return new Plate(
                massKgM2(), Math.sqrt(plate().bendingStiffnessNm() * alongRibs().bendingStiffnessNm()));
    }

    public double massKgM2() {
        return plate().massKgM2();
    }

    /** Its resonant modes in a band: those of the whole leaf, then any of the flats between its ribs. */
    public List<ModeFamily> modes(int band) {
        return modes.get(band, this::findModes);
    }

    private List<ModeFamily> findModes(int band) {
        Profile ribs = ribs();
        return ribs == null ? List.of(ModeFamily.ofFlat(this, size, band)) : ProfiledSheet.modes(this, ribs, band);
    }

    /**
     * Of flat waves with this critical frequency, in a bay of this size. A board can turn on its screws. Any other edge
     * counts as clamped, which is the louder case and the nearer one to a frame, a fold or a wall.
     */
    public double radiationEfficiency(int band, double criticalHz, PanelSize bay) {
        double boards = share(Kind.BOARD);
        double hinged = boards == 0 ? 0 : Leppington.inBand(band, criticalHz, bay, Leppington.Edges.SIMPLY_SUPPORTED);
        double clamped = boards == 1 ? 0 : Leppington.inBand(band, criticalHz, bay, Leppington.Edges.CLAMPED);
        return boards * hinged + (1 - boards) * clamped;
    }

    /**
     * With what it loses by radiating, as a loss factor. A stated total, or that of a framed pane, includes that.
     *
     * @param alongRibs true for the modes of a whole profiled sheet, of which those along the ribs radiate
     */
    public double lossFactor(double hz, double radiationLoss, boolean alongRibs) {
        if (statedLossFactor != null) {
            return Math.max(statedLossFactor, radiationLoss);
        }
        double own = section.lossFactor(hz, alongRibs);
        return own + radiationLoss - share(Kind.GLASS) * Math.min(own, radiationLoss);
    }

    /** By the square of the stiffness, so that a layer that is clearly the stiffest decides alone. */
    private static double[] shares(List<Layer> layers) {
        boolean anyCarries = layers.stream().anyMatch(Leaf::carries);
        double[] shares = new double[layers.size()];
        double sum = 0;
        for (int index = 0; index < shares.length; index++) {
            Layer layer = layers.get(index);
            double stiffnessNm = layer.plate().bendingStiffnessNm() + ProfiledSheet.ribStiffnessNm(layer);
            shares[index] = anyCarries && !carries(layer) ? 0 : stiffnessNm * stiffnessNm;
            sum += shares[index];
        }
        for (int index = 0; index < shares.length; index++) {
            shares[index] /= sum;
        }
        return shares;
    }

    // Thick soil or insulation is stiff on paper, but spans nothing.
    private static boolean carries(Layer layer) {
        return !layer.isSoft() && !layer.is(Kind.LOOSE) && !layer.is(Kind.MEMBRANE);
    }

    private static PanelSize usualSize(List<Layer> layers, double[] shares) {
        double lengthM = 1;
        double widthM = 1;
        for (int index = 0; index < shares.length; index++) {
            PanelSize usual = Mounting.usualSize(layers.get(index));
            lengthM *= Math.pow(usual.lengthM(), shares[index]);
            widthM *= Math.pow(usual.widthM(), shares[index]);
        }
        return new PanelSize(lengthM, widthM);
    }
}
