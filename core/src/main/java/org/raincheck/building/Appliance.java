package org.raincheck.building;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A piece of service equipment in the model.
 *
 * @param bounds null if it has neither a body nor a placement
 * @param axis for a pipe, points along its run; else empty
 * @param inputs its {@code Raincheck_Input} properties
 */
public record Appliance(
        Identity identity, Kind kind, @Nullable Box bounds, List<Point> axis, Map<String, String> inputs) {

    /** What it is, by its class, its type, its system or its name. */
    public enum Kind {
        PUMP,
        FAN,
        AIR_HANDLER,
        CHILLER,
        HEAT_PUMP,
        COMPRESSOR,
        LIFT,
        WC,
        /** A basin, sink, bath, shower or urinal. */
        SANITARY,
        WASTE_PIPE,
        RAINWATER_PIPE,
        OTHER;

        /** Such as {@code waste-pipe}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public boolean isPipe() {
            return this == WASTE_PIPE || this == RAINWATER_PIPE;
        }

        public boolean isSanitary() {
            return this == WC || this == SANITARY;
        }
    }
}
