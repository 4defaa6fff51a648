package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * When parallel elements are the leaves of one wall or floor. Rain and equipment both read walls by {@link #WALL}.
 *
 * @param thickestM of one leaf
 * @param widestGapM between two leaves; for a wall, also between the last leaf and the space beside it
 */
public record LeafRule(double thickestM, double widestGapM) {
    /**
     * Old masonry and retaining walls reach a metre; what is deeper than 1.2 m is a wall seen along its length. The gap
     * holds a cavity whose insulation is not drawn, or a pipe chase, but is too narrow for anyone to enter. A smaller one
     * would part a facade from its outer leaf, and so hide it from the rain.
     */
    public static final LeafRule WALL = new LeafRule(1.2, 0.45);

    /**
     * A floor with its finishes is rarely deeper than 0.9 m. The gap holds the insulation under a screed, which is often
     * not drawn; a slab further off spans by itself.
     */
    static final LeafRule SLAB = new LeafRule(0.9, 0.12);

    /** How far from a face further leaves are looked for: the thickest wall, with room for its linings. */
    public static final double REACH_M = 1.5;

    /** Whether two faces this far apart belong together. */
    public boolean bridges(double gapM) {
        return gapM <= widestGapM;
    }

    /**
     * The leaves that follow one another behind a face, up to the first gap that is too wide.
     *
     * @param nearestFirst what a line square to the face meets, by where it enters and leaves each
     */
    public <T> List<T> leavesBehind(
            double faceM, List<T> nearestFirst, ToDoubleFunction<T> nearM, ToDoubleFunction<T> farM) {
        List<T> leaves = new ArrayList<>();
        double reachedM = faceM;
        for (T candidate : nearestFirst) {
            double fromM = nearM.applyAsDouble(candidate);
            double toM = farM.applyAsDouble(candidate);
            if (toM - fromM < thickestM && bridges(fromM - reachedM)) {
                leaves.add(candidate);
                reachedM = Math.max(reachedM, toM);
            }
        }
        return leaves;
    }
}
