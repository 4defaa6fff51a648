package org.raincheck.construction;

/**
 * The ribs of a trapezoidal, corrugated or standing-seam sheet.
 *
 * @param pitchM from one rib to the next
 * @param spanM from one purlin to the next
 */
public record Profile(Shape shape, double depthM, double pitchM, double spanM) {
    public static final double USUAL_SPAN_M = 1.5;

    /** The cross-section, with the ribs that it usually has. */
    public enum Shape {
        TRAPEZOIDAL("trapezoidal", 0.035, 0.2),
        CORRUGATED("corrugated", 0.018, 0.076),
        STANDING_SEAM("standing-seam", 0.065, 0.4);

        private final String id;
        private final double depthM;
        private final double pitchM;

        Shape(String id, double depthM, double pitchM) {
            this.id = id;
            this.depthM = depthM;
            this.pitchM = pitchM;
        }

        public String id() {
            return id;
        }

        public Profile usual() {
            return new Profile(this, depthM, pitchM, USUAL_SPAN_M);
        }
    }

    /** A trapezoidal profile on purlins at the usual centres. */
    public Profile(double depthM, double pitchM) {
        this(Shape.TRAPEZOIDAL, depthM, pitchM, USUAL_SPAN_M);
    }
}
