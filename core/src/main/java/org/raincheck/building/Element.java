package org.raincheck.building;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of the fabric.
 *
 * @param layers from the element, else its type, else its parent, from the top if the model tells which way they run
 * @param inputs its {@code Raincheck_Input} properties
 * @param parent the element that it is a part of, such as an IfcRoof
 * @param loadBearing whether the model says so; most programs write false unless they are told otherwise
 */
public record Element(
        Identity identity,
        Kind kind,
        List<ModelLayer> layers,
        Map<String, String> inputs,
        Box bounds,
        @Nullable Identity parent,
        boolean loadBearing) {
    public Element(Identity identity, Kind kind, List<ModelLayer> layers, Map<String, String> inputs, Box bounds) {
        this(identity, kind, layers, inputs, bounds, null, false);
    }

    public Element withLayers(List<ModelLayer> others) {
        return new Element(identity, kind, others, inputs, bounds, parent, loadBearing);
    }

    /** What the model calls it. Geometry decides what it does: a slab may well be the roof. */
    public enum Kind {
        ROOF,
        SLAB,
        CEILING,
        /** A covering other than a ceiling: roofing, insulation, flooring or cladding. */
        COVERING,
        /** A window, a rooflight or a glazed plate. */
        GLAZING,
        /** A plate that is not glazed. */
        PANEL,
        WALL,
        DOOR,
        OTHER;

        /** Whether it closes an opening, and so lets more sound through than the wall or floor around it. */
        public boolean isInfill() {
            return this == GLAZING || this == PANEL || this == DOOR;
        }
    }

    /** From its identity alone, as it is looked up very often. */
    @Override
    public int hashCode() {
        return identity.hashCode();
    }
}
