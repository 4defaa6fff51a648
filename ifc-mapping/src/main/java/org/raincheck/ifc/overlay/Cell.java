package org.raincheck.ifc.overlay;

import java.util.List;

/**
 * A part of the view in which every line of sight meets the same facets. Depths are means over the cell.
 *
 * @param own through the body that is looked from, nearest first; never empty
 * @param others through the other bodies, by where they end
 * @param <T> what the bodies belong to
 */
public record Cell<T>(Region region, List<Span<T>> own, List<Span<T>> others) {
    public double areaM2() {
        return region.areaM2();
    }

    public double ownNearM() {
        return own.get(0).nearM();
    }

    public double ownFarM() {
        return own.get(own.size() - 1).farM();
    }
}
