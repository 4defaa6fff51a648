package org.raincheck.construction;

/**
 * What joins the leaves on either side of a cavity or of a layer of insulation.
 *
 * @param spacingM between lines, or the side of the square that one point serves
 */
public record Bridge(Kind kind, double spacingM) {
    /** The kinds of connection, with their usual centres. */
    public enum Kind {
        /** Rigid lines: joists, rafters, studs, battens or rails. */
        JOISTS("joists", 0.6),
        /** Rigid points that carry an outer sheet: brackets, halters or screws. */
        SPACERS("spacers", 1),
        /** Rigid points that carry a ceiling. */
        HANGERS("hangers", 1.2),
        /** Points with a rubber or spring element, or resilient bars. */
        RESILIENT_HANGERS("resilient-hangers", 1.2),
        /** The edges alone, as the spacer of a glazing unit joins its panes. */
        EDGES("edges", 0),
        /** Nothing: a ceiling that spans from wall to wall, or a pane in a frame of its own. */
        INDEPENDENT("independent", 0);

        private final String id;
        private final double spacingM;

        Kind(String id, double spacingM) {
            this.id = id;
            this.spacingM = spacingM;
        }

        public String id() {
            return id;
        }

        public Bridge usual() {
            return new Bridge(this, spacingM);
        }
    }
}
