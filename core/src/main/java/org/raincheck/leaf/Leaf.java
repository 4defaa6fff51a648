package org.raincheck.leaf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;

/** Layers in contact, which move as one plate. */
public final class Leaf {
    private final List<Layer> layers;
    private final CrossSection section;
    private final Layer structural;
    private final PanelSize size;
    private final @Nullable Double statedLossFactor;

    /** A leaf is padded where insulation touches it. */
    Leaf(List<Layer> layers, @Nullable PanelSize size, @Nullable Double lossFactor, boolean padded) {
        this.layers = List.copyOf(layers);
        this.section = new CrossSection(this.layers, padded);
        this.structural = stiffest(layers);
        this.size = size == null ? Mounting.usualSize(structural) : size;
        this.statedLossFactor = lossFactor;
    }

    public List<Layer> layers() {
        return layers;
    }

    /** The layer that carries the others. */
    public Layer structural() {
        return structural;
    }

    public Kind kind() {
        return structural.material().kind();
    }

    public PanelSize size() {
        return size;
    }

    /** Without any ribs, as it bends across them. */
    public Plate plate() {
        return section.plate();
    }

    /** As it bends along its ribs. */
    public Plate alongRibs() {
        return new Plate(massKgM2(), plate().bendingStiffnessNm() + ProfiledSheet.ribStiffnessNm(structural));
    }

    public double massKgM2() {
        return section.plate().massKgM2();
    }

    /** With what it loses by radiating, as a loss factor. A stated total, or that of a framed pane, includes that. */
    public double lossFactor(double hz, double radiationLoss) {
        if (statedLossFactor != null) {
            return Math.max(statedLossFactor, radiationLoss);
        }
        double own = section.lossFactor(hz);
        return kind() == Kind.GLASS ? Math.max(own, radiationLoss) : own + radiationLoss;
    }

    public boolean isGlazing() {
        return isGlazing(layers);
    }

    /** Panes, plastic sheets and foils, which are held at their edges alone. */
    static boolean isGlazing(List<Layer> layers) {
        Kind kind = stiffest(layers).material().kind();
        return kind == Kind.GLASS || kind == Kind.PLASTIC || kind == Kind.MEMBRANE;
    }

    private static Layer stiffest(List<Layer> layers) {
        Layer stiffest = layers.get(0);
        for (Layer layer : layers) {
            boolean firmer =
                    carries(layer) == carries(stiffest) ? stiffnessNm(layer) > stiffnessNm(stiffest) : carries(layer);
            stiffest = firmer ? layer : stiffest;
        }
        return stiffest;
    }

    // Thick soil or insulation is stiff on paper, but spans nothing.
    private static boolean carries(Layer layer) {
        return !layer.isSoft() && !layer.is(Kind.LOOSE) && !layer.is(Kind.MEMBRANE);
    }

    private static double stiffnessNm(Layer layer) {
        return layer.plate().bendingStiffnessNm() + ProfiledSheet.ribStiffnessNm(layer);
    }
}
