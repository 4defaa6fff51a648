package org.raincheck.rain;

import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;

/** Kinds of construction, each with how far above our prediction a test might come out. docs/rain.md gives reasons. */
public enum Family {
    SINGLE_GLASS("single glass", 3),
    GLAZING("laminated or multiple glazing", 5),
    HEAVY("concrete or masonry", 6),
    COVERED("green or ballasted roof", 7),
    BOARDED("board or timber", 6),
    TILED("tiles or slates", 7),
    INSULATED("membrane on insulation", 7),
    SANDWICH("sandwich panel", 7),
    BUILT_UP_METAL("built-up metal roof", 8),
    METAL_SHEET("metal sheet", 8),
    PLASTIC("plastic sheet", 12),
    FOIL("foil or fabric", 10),
    BARE_INSULATION("uncovered insulation", 12);

    /** Lighter concrete is a screed or a thin plank, and behaves more like a board. */
    private static final double HEAVY_KG_M2 = 100;

    /** Glass with a higher loss factor is laminated. */
    private static final double HIGHEST_PLAIN_GLASS_LOSS = 0.02;

    private final String title;
    private final double uncertaintyDb;

    Family(String title, double uncertaintyDb) {
        this.title = title;
        this.uncertaintyDb = uncertaintyDb;
    }

    public String title() {
        return title;
    }

    public double uncertaintyDb() {
        return uncertaintyDb;
    }

    /** Only one spectrum has been published: that of a single pane. */
    public boolean isValidated() {
        return this == SINGLE_GLASS;
    }

    /** Whether the validation page covers a measured level or sound reduction index of such a roof. */
    public boolean isSupported() {
        return switch (this) {
            case SINGLE_GLASS, GLAZING, COVERED, BOARDED, INSULATED, SANDWICH, BUILT_UP_METAL, METAL_SHEET -> true;
            case HEAVY, TILED, PLASTIC, FOIL, BARE_INSULATION -> false;
        };
    }

    static Family of(LeafStack stack) {
        Leaf top = stack.top();
        Layer outer = top.layers().get(0);
        Leaf deck = top;
        for (int gap = 0; gap < stack.gaps().size() && !stack.gaps().get(gap).isCavity(); gap++) {
            deck = stack.leaves().get(gap + 1);
        }
        if (deck.kind() == Kind.MASONRY && deck.massKgM2() >= HEAVY_KG_M2) {
            return HEAVY;
        }
        if (outer.is(Kind.LOOSE)) {
            return COVERED;
        }
        if (outer.is(Kind.TILE)) {
            return TILED;
        }
        boolean single = stack.gaps().isEmpty();
        if (!single && !stack.gaps().get(0).isCavity()) {
            Gap core = stack.gaps().get(0);
            return top.kind() != Kind.METAL ? INSULATED : core.layers().get(0).bonded() ? SANDWICH : BUILT_UP_METAL;
        }
        return switch (top.kind()) {
            case GLASS ->
                single && top.layers().size() == 1 && outer.material().lossFactor() <= HIGHEST_PLAIN_GLASS_LOSS
                        ? SINGLE_GLASS
                        : GLAZING;
            case METAL -> !single && stack.leaves().get(1).kind() == Kind.METAL ? BUILT_UP_METAL : METAL_SHEET;
            case PLASTIC -> PLASTIC;
            case MEMBRANE -> FOIL;
            case TILE -> TILED;
            case BOARD, MASONRY -> outer.is(Kind.METAL) ? BUILT_UP_METAL : BOARDED;
            case FOAM, POROUS, LOOSE, AIR -> BARE_INSULATION;
        };
    }
}
