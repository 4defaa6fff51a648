package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.building.Identity;
import org.raincheck.spectrum.Octaves;

/** The likeliest reading of one system in one room: from the fan to its loudest outlet, element by element, and on to the seat. */
public record DuctSheet(String system, List<Row> rows) {
    /** What a row's octaves are. */
    public enum Quantity {
        ATTENUATION("Attenuation"),
        OWN_NOISE("Own noise"),
        POWER("Sound power"),
        PRESSURE("Sound pressure");

        private final String label;

        Quantity(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * One line of figures.
     *
     * @param element null for the lines of the room
     * @param detail such as {@code Ø 160, 2.0 m, 55 l/s, 2.8 m/s}; only on an element's first line
     * @param estimated whether the figures are the middle of a range
     */
    public record Row(
            @Nullable Identity element,
            String name,
            String detail,
            Quantity quantity,
            Octaves octaves,
            boolean estimated) {
        /** An attenuation is positive. Null in an octave without sound. */
        public @Nullable Double db(int octave) {
            double db = quantity == Quantity.ATTENUATION ? octaves.lossDb(octave) : octaves.db(octave);
            return Double.isFinite(db) ? Numbers.round(db, 1) : null;
        }

        /** Null for an attenuation, and without sound. */
        public @Nullable Double dbA() {
            return quantity == Quantity.ATTENUATION || octaves.aWeighted() == 0
                    ? null
                    : Numbers.round(octaves.dbA(), 1);
        }
    }
}
