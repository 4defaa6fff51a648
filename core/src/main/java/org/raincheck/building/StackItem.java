package org.raincheck.building;

/**
 * One element on the way from the weather to a room.
 *
 * @param thicknessM measured square to its face; 0 for a mere surface
 * @param voidInsideM the clear gap to the next element inward; 0 where they touch, and for the last
 */
public record StackItem(Element element, double thicknessM, double voidInsideM) {}
