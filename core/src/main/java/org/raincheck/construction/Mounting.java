package org.raincheck.construction;

import org.raincheck.plate.PanelSize;

/** How layers are usually built in: what a construction leaves unsaid. The sizes are estimates. */
public final class Mounting {
    public static final PanelSize ROOM = new PanelSize(5, 4);

    private static final PanelSize PANE = new PanelSize(1.5, 1.25);
    private static final PanelSize BETWEEN_JOISTS = new PanelSize(2.4, 0.6);
    private static final double SELF_SUPPORTING_M = 0.06;
    private static final double THICKEST_SHEET_M = 0.002;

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
            case METAL -> isThinSheet(layer) ? new PanelSize(1.2, 0.3) : BETWEEN_JOISTS;
            case MASONRY, BOARD -> layer.thicknessM() < SELF_SUPPORTING_M ? BETWEEN_JOISTS : ROOM;
            case TILE -> new PanelSize(0.42, 0.33);
            case FOAM, POROUS -> new PanelSize(1.2, 0.6);
            case MEMBRANE -> new PanelSize(3, 3);
            case LOOSE, AIR -> ROOM;
        };
    }

    public static boolean isThinSheet(Layer layer) {
        return layer.is(Material.Kind.METAL) && layer.thicknessM() <= THICKEST_SHEET_M;
    }

    /** The material's loss factor with what its edges lose. */
    public static double lossFactor(Layer layer, double hz) {
        double own = layer.material().lossFactor();
        return switch (layer.material().kind()) {
            // A smooth curve through the loss factors of a framed pane in ISO 10140-5, Table I.1.
            case GLASS -> Math.max(own, 0.1 * Math.pow(hz / 100, -0.58));
            // Coupling to the walls, at the low end of the usual 0.3/√f to 1/√f.
            case MASONRY -> own + 0.3 / Math.sqrt(hz);
            default -> own;
        };
    }
}
