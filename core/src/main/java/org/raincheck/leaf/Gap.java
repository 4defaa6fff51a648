package org.raincheck.leaf;

import java.util.List;
import java.util.stream.Stream;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Material.Kind;
import org.raincheck.plate.Ramp;

/** The air and insulation between two leaves: a cavity, or a core that carries the upper leaf. */
public record Gap(List<Layer> layers) {
    // Estimates of the depth of a void at which hangers are as likely as joists, below a timber roof and any other.
    private static final double DEEP_TIMBER_VOID_M = 0.35;
    private static final double DEEP_VOID_M = 0.1;

    /** The odds of hangers grow with this power of the depth: 1 to 250 at half of it, and 250 to 1 at twice. */
    private static final int ODDS_POWER = 8;

    /**
     * An estimate for insulation that is laid on site. Air is pumped through its joints, its boards rub, and a ribbed
     * deck scatters its resonance into short waves. The material's own value holds only in a factory-bonded panel.
     */
    public static final double LAID_LOSS_FACTOR = 0.2;

    /** A bridge, and the share of the roof that it is taken to cross. */
    public record Connection(Bridge bridge, double share) {}

    /** Between the layers that touch it from above and below. A core takes the losses of the way it is built. */
    static Gap between(Layer above, List<Layer> layers, Layer below) {
        Gap gap = new Gap(layers);
        boolean panel = gap.isBondedCore() && below.bonded() && !above.is(Kind.MEMBRANE) && !below.is(Kind.MEMBRANE);
        return gap.isCavity() || panel
                ? gap
                : new Gap(layers.stream().map(Gap::laid).toList());
    }

    private static Layer laid(Layer layer) {
        Material material = layer.material();
        return layer.withMaterial(material.withLossFactor(Math.max(material.lossFactor(), LAID_LOSS_FACTOR)));
    }

    public boolean isCavity() {
        for (Layer layer : layers) {
            if (layer.isOpen()) {
                return true;
            }
        }
        return false;
    }

    /** Insulation that is glued to the leaf above it. */
    public boolean isBondedCore() {
        return !isCavity() && layers.get(0).bonded();
    }

    public boolean hasAbsorber() {
        return layers.stream().anyMatch(layer -> layer.is(Kind.POROUS));
    }

    /** Of the air, within the pores or free. */
    public double airDepthM() {
        double depth = 0;
        for (Layer layer : layers) {
            depth += layer.is(Kind.AIR) || layer.is(Kind.POROUS) ? layer.thicknessM() : 0;
        }
        return depth;
    }

    public double massKgM2() {
        double mass = 0;
        for (Layer layer : layers) {
            mass += layer.is(Kind.AIR) ? 0 : layer.massKgM2();
        }
        return mass;
    }

    public boolean statesItsBridge() {
        return layers.stream().anyMatch(layer -> layer.bridge() != null);
    }

    /**
     * The stated connections, or else the rigid ones that such leaves usually have, each by how likely it is. A bonded
     * core needs none.
     */
    public List<Connection> connections(Leaf upper, Leaf lower) {
        if (statesItsBridge() || isBondedCore()) {
            return layers.stream()
                    .flatMap(layer -> Stream.ofNullable(layer.bridge()))
                    .distinct()
                    .map(bridge -> new Connection(bridge, 1))
                    .toList();
        }
        if (!isCavity()) {
            return List.of(new Connection(Bridge.Kind.SPACERS.usual(), 1));
        }
        double edges = upper.glazingShare() * lower.glazingShare();
        double spacers = (1 - edges) * lower.share(Kind.METAL, Kind.MASONRY);
        double lining = 1 - edges - spacers;
        double evenOddsM = Ramp.blend(DEEP_VOID_M, DEEP_TIMBER_VOID_M, upper.share(Kind.TILE, Kind.BOARD));
        double joists = lining / (1 + Math.pow(airDepthM() / evenOddsM, ODDS_POWER));
        return Stream.of(
                        new Connection(Bridge.Kind.EDGES.usual(), edges),
                        new Connection(Bridge.Kind.SPACERS.usual(), spacers),
                        new Connection(Bridge.Kind.JOISTS.usual(), joists),
                        new Connection(Bridge.Kind.HANGERS.usual(), lining - joists))
                .filter(connection -> connection.share > 0)
                .toList();
    }
}
