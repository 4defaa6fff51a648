package org.raincheck.building;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;

/**
 * One element of a ventilation system.
 *
 * @param section of its airway; for a terminal, of its neck
 * @param axis the two ends of a straight or flexible duct, or of a silencer; else empty
 * @param bounds null if it has neither a body nor a placement
 * @param footprint of a terminal with a body
 * @param system the name of the system that the model puts it in; may be empty
 * @param inputs its {@code Raincheck_Input} properties
 */
public record DuctPart(
        Identity identity,
        Kind kind,
        Section section,
        List<Point> axis,
        @Nullable Box bounds,
        Footprint footprint,
        String system,
        Map<String, String> inputs,
        Traits traits) {
    /** The most that a part's data may say that it takes from an octave. */
    public static final double MOST_LOSS_DB = 80;

    /** What it does to the sound. */
    public enum Kind {
        STRAIGHT,
        FLEXIBLE,
        BEND,
        JUNCTION,
        /** A transition, a filter, a coil or anything else that air merely passes through. */
        FITTING,
        CAP,
        SILENCER,
        DAMPER,
        TERMINAL,
        /** A fan, an air handler or a fan coil. */
        FAN;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isDuct() {
            return this == STRAIGHT || this == FLEXIBLE;
        }
    }

    /** The air that it carries, by its system or its name. */
    public enum Air {
        SUPPLY,
        EXTRACT,
        /** Between the plant and outdoors. */
        OUTDOOR,
        UNKNOWN;

        public boolean servesRooms() {
            return this == SUPPLY || this == EXTRACT;
        }
    }

    /** What narrows its kind. */
    public enum Variant {
        NONE,
        LINED,
        FIRE_DAMPER,
        FLOW_REGULATOR,
        LOUVRE,
        AIR_HANDLER,
        /** A fan coil or the like, which a central fan may feed with fresh air. */
        ROOM_UNIT,
        BACKWARD_CURVED,
        FORWARD_CURVED,
        AXIAL
    }

    /** The smallest rectangle around it in plan. Its length runs this far east and north for each metre. */
    public record Footprint(double east, double north, double lengthM, double widthM) {
        public static final Footprint NONE = new Footprint(1, 0, 0, 0);

        /** From its middle to its edge, in a direction of unit length. */
        public double reachM(double toEast, double toNorth) {
            return Math.min(
                            lengthM / Math.max(1e-9, Math.abs(toEast * east + toNorth * north)),
                            widthM / Math.max(1e-9, Math.abs(toNorth * east - toEast * north)))
                    / 2;
        }

        /** East and north of the direction that each side faces. */
        public List<double[]> sides() {
            return List.of(
                    new double[] {east, north},
                    new double[] {-east, -north},
                    new double[] {-north, east},
                    new double[] {north, -east});
        }
    }

    /** A cross-section. A round one has its diameter for both sides. */
    public record Section(double widthM, double heightM, boolean round) {
        public static final Section UNKNOWN = new Section(0, 0, false);

        public static Section round(double diameterM) {
            return new Section(diameterM, diameterM, true);
        }

        public static Section roundOfArea(double areaM2) {
            return round(Math.sqrt(4 * areaM2 / Math.PI));
        }

        public boolean isKnown() {
            return widthM > 0 && heightM > 0;
        }

        public double areaM2() {
            return widthM * heightM * (round ? Math.PI / 4 : 1);
        }

        public double perimeterM() {
            return round ? Math.PI * widthM : 2 * (widthM + heightM);
        }

        public double largerSideM() {
            return Math.max(widthM, heightM);
        }

        public double smallerSideM() {
            return Math.min(widthM, heightM);
        }

        /** That of the circle with the same area. */
        public double diameterM() {
            return Math.sqrt(4 * areaM2() / Math.PI);
        }

        /** Such as {@code Ø 160} or {@code 500 × 400}, in millimetres; empty if unknown. */
        public String text() {
            String width = Numbers.fixed(1000 * largerSideM(), 0);
            return !isKnown() ? "" : round ? "Ø " + width : width + " × " + Numbers.fixed(1000 * smallerSideM(), 0);
        }
    }

    /**
     * What the model says that bears on its noise. A figure that it does not give is 0.
     *
     * @param leastAirFlowM3S less than the air flow where that is only the top of a range
     * @param pressurePa what a fan raises, or what a terminal or a damper drops
     * @param soundData its standard sound properties, under the keys of a ventilation rule
     */
    public record Traits(
            Variant variant,
            Air air,
            double airFlowM3S,
            double leastAirFlowM3S,
            double pressurePa,
            double speedRpm,
            Map<String, String> soundData) {
        public static final Traits NONE = new Traits(Variant.NONE, Air.UNKNOWN, 0, 0, 0, 0, Map.of());
    }

    /** Along its axis; 0 without one. */
    public double lengthM() {
        return axis.size() < 2 ? 0 : axis.get(0).distanceM(axis.get(1));
    }
}
