package org.raincheck.ifc.rooms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.ifc.overlay.Region;
import org.raincheck.ifc.overlay.Span;

/**
 * What one cell of a room's plan has between it and the sky.
 *
 * @param stack from the room upward; empty unless the cell is wet, or filled by something that the rain could drum on
 * @param through the attic, or the space without a floor, that the stack passes through
 * @param other the room that keeps a dry cell dry, or the roofless room that stands on a wet one
 */
record SkyLine(
        Region region,
        State state,
        List<Span<FabricElement>> stack,
        @Nullable Space through,
        @Nullable Space other) {
    enum State {
        /** Rain falls on its stack. */
        WET,
        /** Under another room or its walls. */
        DRY,
        /** Nothing that could keep the rain out. */
        OPEN,
        /** A gap in the roof that a beam, a mullion or a chimney closes. */
        FILLED
    }

    static SkyLine of(Region region, State state) {
        return new SkyLine(region, state, List.of(), null, null);
    }

    Span<FabricElement> top() {
        return stack.get(stack.size() - 1);
    }

    /** The height at which the room's air ends, at the latest. */
    double lidM() {
        Box above = state == State.DRY && other != null ? other.bounds() : null;
        if (above != null) {
            return above.min().zM();
        }
        for (Span<FabricElement> span : state == State.WET ? stack : List.<Span<FabricElement>>of()) {
            if (span.owner().kind() != Element.Kind.CEILING) {
                return span.nearM();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    double areaM2() {
        return region.areaM2();
    }
}
