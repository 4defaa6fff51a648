package org.raincheck.assembly;

import java.util.List;
import org.raincheck.building.Element;
import org.raincheck.building.StackItem;

/** Where an element lies, which decides what it is likely to be. */
enum Position {
    /** The rain strikes it, and nothing lies behind it. */
    ALONE,
    /** The rain strikes it, and it rests on another element. */
    ON_TOP,
    /** Between the outermost element and the room. */
    BENEATH,
    /** A wall or floor that equipment shakes. */
    INDOORS;

    private static final double BATTENS_M = 0.1;

    /** Of an element in a stack that the rain strikes. */
    static Position of(List<StackItem> stack, int index) {
        if (index > 0) {
            return BENEATH;
        }
        boolean rests = stack.size() > 1
                && stack.get(1).element().kind() != Element.Kind.CEILING
                && stack.get(0).voidInsideM() < BATTENS_M;
        return rests ? ON_TOP : ALONE;
    }

    boolean isWetted() {
        return this == ALONE || this == ON_TOP;
    }
}
