package org.raincheck.ifc.overlay;

/**
 * Where a line of sight passes through a body.
 *
 * @param nearM where it enters, along the line
 * @param farM where it leaves; the same for a mere surface
 * @param exit the facet through which it leaves
 * @param <T> what the body belongs to
 */
public record Span<T>(T owner, double nearM, double farM, Facet exit) {
    public double lengthM() {
        return farM - nearM;
    }

    /** The length shared with another span; negative for the gap between them. */
    public double overlapM(Span<T> other) {
        return Math.min(farM, other.farM) - Math.max(nearM, other.nearM);
    }
}
