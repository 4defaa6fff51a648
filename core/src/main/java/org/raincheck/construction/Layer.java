package org.raincheck.construction;

import org.jspecify.annotations.Nullable;
import org.raincheck.plate.Plate;

/**
 * One layer of a construction.
 *
 * @param thicknessM for a profiled sheet, the gauge of the sheet itself
 * @param bonded whether it is glued or cast to the layer above, so that the two bend as one
 * @param bridge what crosses this layer of air or insulation; where null, the usual rigid connection is assumed
 * @param reduction a test of the leaf that it belongs to, which replaces the predicted airborne transmission
 */
public record Layer(
        Material material,
        double thicknessM,
        @Nullable Profile profile,
        boolean bonded,
        @Nullable Bridge bridge,
        @Nullable MeasuredReduction reduction) {
    /** A porous layer that is softer than this is a quilt, whose frame counts for less than the air in it. */
    private static final double QUILT_PA = 2e5;

    public Layer(
            Material material, double thicknessM, @Nullable Profile profile, boolean bonded, @Nullable Bridge bridge) {
        this(material, thicknessM, profile, bonded, bridge, null);
    }

    public Layer(Material material, double thicknessM, @Nullable Profile profile) {
        this(material, thicknessM, profile, false, null);
    }

    public static Layer of(Material material, double thicknessM) {
        return new Layer(material, thicknessM, null);
    }

    public Layer withProfile(Profile ribs) {
        return new Layer(material, thicknessM, ribs, bonded, bridge, reduction);
    }

    public Layer withBridge(Bridge connection) {
        return new Layer(material, thicknessM, profile, bonded, connection, reduction);
    }

    public Layer withThickness(double otherM) {
        return new Layer(material, otherM, profile, bonded, bridge, reduction);
    }

    public Layer withMaterial(Material other) {
        return new Layer(other, thicknessM, profile, bonded, bridge, reduction);
    }

    public Layer withReduction(MeasuredReduction test) {
        return new Layer(material, thicknessM, profile, bonded, bridge, test);
    }

    public Layer bondedToAbove() {
        return new Layer(material, thicknessM, profile, true, bridge, reduction);
    }

    /** The room that it takes up in the build-up. */
    public double depthM() {
        return profile == null ? thicknessM : profile.depthM();
    }

    /** Of the flat layer: what ribs add is left out, on the safe side. */
    public double massKgM2() {
        return material.densityKgM3() * thicknessM;
    }

    public boolean is(Material.Kind kind) {
        return material.kind() == kind;
    }

    /** Air or insulation. */
    public boolean isSoft() {
        return is(Material.Kind.AIR) || is(Material.Kind.FOAM) || is(Material.Kind.POROUS);
    }

    /** Air, or a quilt that carries no load. */
    public boolean isOpen() {
        return is(Material.Kind.AIR) || (is(Material.Kind.POROUS) && material.youngsModulusPa() < QUILT_PA);
    }

    /** The layer alone, without its ribs. */
    public Plate plate() {
        return Plate.of(material.densityKgM3(), material.youngsModulusPa(), material.poissonRatio(), thicknessM);
    }

    /** In the layer syntax, such as {@code steel:0.7:trapezoidal=35x200}. */
    public String text() {
        return LayerSyntax.print(this);
    }

    /** Written out, since the generated one is several times slower until the optimising compiler has run. */
    @Override
    public int hashCode() {
        int hash = 31 * material.hashCode() + Double.hashCode(thicknessM);
        hash = 31 * hash + (profile == null ? 0 : Double.hashCode(profile.depthM()));
        return 31 * hash + (bridge == null ? 0 : bridge.kind().id().hashCode() + Double.hashCode(bridge.spacingM()));
    }
}
