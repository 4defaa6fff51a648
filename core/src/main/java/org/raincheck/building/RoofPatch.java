package org.raincheck.building;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a room's plan that has one stack of elements between it and the rain.
 *
 * @param stack from the weather inward; never empty
 * @param azimuthDeg where the top face looks, clockwise from north
 * @param attic the attic, or the space without a floor, that lies between the room and the top of the stack; such a
 *     patch is no part of the room's own roof area
 * @param top where the rain strikes it, for drawing; null where that is not known
 */
public record RoofPatch(
        List<StackItem> stack,
        double planAreaM2,
        double slopeDeg,
        double azimuthDeg,
        @Nullable Identity attic,
        Outline outline,
        @Nullable Plane top) {

    /** One whose height is not known. */
    public RoofPatch(
            List<StackItem> stack,
            double planAreaM2,
            double slopeDeg,
            double azimuthDeg,
            @Nullable Identity attic,
            Outline outline) {
        this(stack, planAreaM2, slopeDeg, azimuthDeg, attic, outline, null);
    }

    public double wettedAreaM2() {
        return planAreaM2 / Math.cos(Math.toRadians(slopeDeg));
    }

    public boolean isGlazed() {
        return stack.get(0).element().kind() == Element.Kind.GLAZING;
    }
}
