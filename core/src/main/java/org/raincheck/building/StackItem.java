package org.raincheck.building;

/**
 * One element on the way from the weather to a room.
 *
 * @param thicknessM measured square to its face; 0 for a mere surface
 * @param voidInsideM the clear gap to the next element inward; 0 where they touch, and for the last
 * @param ribbed whether its top face is drawn with ribs or waves
 */
public record StackItem(Element element, double thicknessM, double voidInsideM, boolean ribbed) {
    public StackItem(Element element, double thicknessM, double voidInsideM) {
        this(element, thicknessM, voidInsideM, false);
    }

    public StackItem withRibs() {
        return new StackItem(element, thicknessM, voidInsideM, true);
    }

    /** Written out, as stacks are looked up very often. */
    @Override
    public int hashCode() {
        return 31 * (31 * element.hashCode() + Double.hashCode(thicknessM)) + Double.hashCode(voidInsideM);
    }
}
