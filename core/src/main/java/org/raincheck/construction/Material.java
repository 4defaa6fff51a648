package org.raincheck.construction;

/**
 * A catalogue material.
 *
 * @param lossFactor as built into a roof, on the low side; losses at the edges may raise it
 * @param flowResistivityPaSM2 0 unless it is porous
 * @param dropPenetration how far a drop sinks into it before it is stopped, in diameters of the drop; 0 if it is hard
 * @param like the id of the shipped material that it is built like; its own for a shipped one
 * @param source where the values come from, or that they are estimates
 */
public record Material(
        String id,
        String name,
        Kind kind,
        double densityKgM3,
        double youngsModulusPa,
        double poissonRatio,
        double lossFactor,
        double flowResistivityPaSM2,
        double dropPenetration,
        String like,
        String source) {
    /** How a layer of it behaves. */
    public enum Kind {
        METAL,
        GLASS,
        PLASTIC,
        /** Concrete, screed and masonry. */
        MASONRY,
        /** Timber and boards. */
        BOARD,
        /** Tiles and slates, which overlap and leak. */
        TILE,
        /** Roof membranes, foils and damping sheets. */
        MEMBRANE,
        /** Closed-cell insulation. */
        FOAM,
        /** Fibrous or open-cell insulation and ceiling tiles. */
        POROUS,
        /** Gravel and soil. */
        LOOSE,
        AIR
    }

    /** The same material as a denser or lighter product. */
    public Material withDensity(double otherKgM3) {
        return new Material(
                id,
                name,
                kind,
                otherKgM3,
                youngsModulusPa,
                poissonRatio,
                lossFactor,
                flowResistivityPaSM2,
                dropPenetration,
                like,
                source);
    }

    public Material withYoungsModulus(double otherPa) {
        return new Material(
                id,
                name,
                kind,
                densityKgM3,
                otherPa,
                poissonRatio,
                lossFactor,
                flowResistivityPaSM2,
                dropPenetration,
                like,
                source);
    }

    public Material withLossFactor(double other) {
        return new Material(
                id,
                name,
                kind,
                densityKgM3,
                youngsModulusPa,
                poissonRatio,
                other,
                flowResistivityPaSM2,
                dropPenetration,
                like,
                source);
    }

    /** From few of its values, as every cache of constructions hashes it. */
    @Override
    public int hashCode() {
        return 31 * id.hashCode() + Double.hashCode(densityKgM3);
    }
}
