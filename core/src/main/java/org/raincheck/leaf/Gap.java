package org.raincheck.leaf;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;

/** The air and insulation between two leaves: a cavity, or a core that carries the upper leaf. */
public record Gap(List<Layer> layers) {
    private static final double DEEPEST_JOIST_M = 0.35;
    private static final double SHALLOWEST_HANGER_M = 0.1;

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
        for (Layer layer : layers) {
            if (layer.is(Kind.POROUS)) {
                return true;
            }
        }
        return false;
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

    /** The stated connections, or else the rigid one that such leaves usually have. A bonded core needs none. */
    public List<Bridge> bridges(Leaf upper, Leaf lower) {
        List<Bridge> stated = new ArrayList<>();
        for (Layer layer : layers) {
            if (layer.bridge() != null && !stated.contains(layer.bridge())) {
                stated.add(layer.bridge());
            }
        }
        if (!stated.isEmpty() || isBondedCore()) {
            return stated;
        }
        return List.of(usualBridge(upper, lower).usual());
    }

    private Bridge.Kind usualBridge(Leaf upper, Leaf lower) {
        if (!isCavity() || lower.kind() == Kind.METAL || lower.kind() == Kind.MASONRY) {
            return Bridge.Kind.SPACERS;
        }
        if (upper.isGlazing() && lower.isGlazing()) {
            return Bridge.Kind.EDGES;
        }
        boolean timberFramed = upper.kind() == Kind.TILE || upper.kind() == Kind.BOARD;
        return airDepthM() < (timberFramed ? DEEPEST_JOIST_M : SHALLOWEST_HANGER_M)
                ? Bridge.Kind.JOISTS
                : Bridge.Kind.HANGERS;
    }
}
