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
        Identity identity,
        Kind kind,
        @Nullable Box bounds,
        List<Point> axis,
        Map<String, String> inputs,
        Traits traits) {
    /** One of which the model says no more. */
    public Appliance(Identity identity, Kind kind, @Nullable Box bounds, List<Point> axis, Map<String, String> inputs) {
        this(identity, kind, bounds, axis, inputs, Traits.NONE);
    }

    /**
     * What the model says that bears on its noise. A figure that it does not give is 0.
     *
     * @param variant what narrows its kind, such as {@code shower} or {@code cast-iron}; else empty
     * @param soundData its standard sound properties, under the keys of an equipment rule
     */
    public record Traits(
            String variant,
            double motorKw,
            double airFlowM3S,
            double pressurePa,
            double diameterM,
            Map<String, String> soundData) {
        public static final Traits NONE = new Traits("", 0, 0, 0, 0, Map.of());

        /** The variant of a pipe that is a source only because it was given data, such as a heating pipe. */
        public static final String NO_DRAIN = "no-drain";

        /** For when the user has said what it is. */
        public Traits ofStatedKind() {
            return variant.equals(NO_DRAIN)
                    ? new Traits("", motorKw, airFlowM3S, pressurePa, diameterM, soundData)
                    : this;
        }
    }

    /** What it is, by its class, its type, its system or its name. */
    public enum Kind {
        PUMP,
        FAN,
        AIR_HANDLER,
        CHILLER,
        HEAT_PUMP,
        COMPRESSOR,
        FAN_COIL,
        SPLIT_UNIT,
        AIR_TERMINAL_BOX,
        BOILER,
        TRANSFORMER,
        MOTOR,
        LIFT,
        WC,
        /** A basin, sink, bath, shower, urinal or tap. */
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

        public boolean carriesWater() {
            return isPipe() || isSanitary();
        }

        /** Whether it usually has a grille in a ceiling that hides it. */
        public boolean blowsIntoItsRoom() {
            return this == FAN || this == FAN_COIL || this == SPLIT_UNIT || this == AIR_TERMINAL_BOX;
        }

        public boolean isSanitary() {
            return this == WC || this == SANITARY;
        }
    }
}
