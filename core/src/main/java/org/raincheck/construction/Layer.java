package org.raincheck.construction;

import org.jspecify.annotations.Nullable;

/**
 * One layer of a construction.
 *
 * @param thicknessM for a profiled sheet, the gauge of the sheet itself
 */
public record Layer(
        Material material, double thicknessM, @Nullable Profile profile) {
    public static Layer of(Material material, double thicknessM) {
        return new Layer(material, thicknessM, null);
    }

    /** The room that it takes up in the build-up. */
    public double depthM() {
        return profile == null ? thicknessM : profile.depthM();
    }
}
