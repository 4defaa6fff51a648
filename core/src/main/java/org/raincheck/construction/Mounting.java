package org.raincheck.construction;

import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Ramp;

/** How layers are usually built in: what a construction leaves unsaid. The sizes are estimates. */
public final class Mounting {
    public static final PanelSize ROOM = new PanelSize(5, 4);

    private static final PanelSize PANE = new PanelSize(1.5, 1.25);
    private static final PanelSize BETWEEN_JOISTS = new PanelSize(2.4, 0.6);
    private static final PanelSize BETWEEN_FOLDS = new PanelSize(1.2, 0.3);

    // Between these thicknesses a board becomes a slab that spans the room, and a metal sheet becomes a plate.
    private static final double THICKEST_BOARD_M = 0.04;
    private static final double THINNEST_SLAB_M = 0.09;
    private static final double THICKEST_SHEET_M = 0.002;
    private static final double THINNEST_PLATE_M = 0.004;

    /**
     * An estimate of what a board loses at its screws and joints. The catalogue has the boards' own 0.01 to 0.02, and Bies
     * advises 0.05 for boards in buildings; this takes them less than half of the way.
     */
    private static final double BOARD_FIXING_LOSS = 0.015;

    private Mounting() {}

    /** One pane, tile or bay between supports. */
    public static PanelSize usualSize(Layer layer) {
        Profile ribs = layer.profile();
        if (ribs != null) {
            return new PanelSize(ribs.spanM(), 3);
        }
        return switch (layer.material().kind()) {
            case GLASS, PLASTIC -> PANE;
            // A thin flat sheet cannot span far: it has folds or supports at close centres.
            case METAL -> between(BETWEEN_JOISTS, BETWEEN_FOLDS, thinness(layer));
            case MASONRY, BOARD ->
                between(BETWEEN_JOISTS, ROOM, Ramp.rising(layer.thicknessM(), THICKEST_BOARD_M, THINNEST_SLAB_M));
            case TILE -> new PanelSize(0.42, 0.33);
            case FOAM, POROUS -> new PanelSize(1.2, 0.6);
            case MEMBRANE -> new PanelSize(3, 3);
            case LOOSE, AIR -> ROOM;
        };
    }

    /** 1 for a metal sheet that is too thin to span without folds, and 0 for a plate or another material. */
    public static double thinness(Layer layer) {
        return layer.is(Material.Kind.METAL)
                ? 1 - Ramp.rising(layer.thicknessM(), THICKEST_SHEET_M, THINNEST_PLATE_M)
                : 0;
    }

    private static PanelSize between(PanelSize one, PanelSize other, double share) {
        return new PanelSize(
                Ramp.blend(one.lengthM(), other.lengthM(), share), Ramp.blend(one.widthM(), other.widthM(), share));
    }

    /** The material's loss factor with what its edges lose. */
    public static double lossFactor(Layer layer, double hz) {
        double own = layer.material().lossFactor();
        return switch (layer.material().kind()) {
            // A smooth curve through the loss factors of a framed pane in ISO 10140-5, Table I.1.
            case GLASS -> Math.max(own, 0.1 * Math.pow(hz / 100, -0.58));
            // Coupling to the walls, at the low end of the usual 0.3/√f to 1/√f.
            case MASONRY -> own + 0.3 / Math.sqrt(hz);
            case BOARD -> own + BOARD_FIXING_LOSS;
            default -> own;
        };
    }
}
