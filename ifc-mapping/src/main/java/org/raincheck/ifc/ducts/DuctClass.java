package org.raincheck.ifc.ducts;

import org.raincheck.building.DuctPart;

/**
 * What an element would be in a ventilation system.
 *
 * @param certain whether it belongs to one in any case. A sensor, a coil or a proxy does only if air passes through it,
 *     and a fan or a possible terminal only if a duct reaches it
 */
record DuctClass(DuctPart.Kind kind, DuctPart.Variant variant, boolean certain) {
    /** The fewest connections with which it has no loose end. */
    int leastLinks() {
        return switch (kind) {
            case TERMINAL, CAP -> 1;
            case FAN -> 0;
            default -> 2;
        };
    }

    /** The most connections that geometry may give it, but for branches in the side of a duct. */
    int mostLinks() {
        return switch (kind) {
            case TERMINAL, CAP -> 1;
            case FAN, JUNCTION -> Integer.MAX_VALUE;
            // A plenum box or a distribution box has many spigots.
            case FITTING, DAMPER -> 8;
            default -> 2;
        };
    }

    /** Whether it is kept only between two other parts. */
    boolean isBystander() {
        return !certain && kind != DuctPart.Kind.FAN && kind != DuctPart.Kind.TERMINAL;
    }
}
