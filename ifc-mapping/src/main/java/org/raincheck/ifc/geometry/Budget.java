package org.raincheck.ifc.geometry;

import org.raincheck.ifc.step.Entity;

/** Bounds the time, memory and stack that one product may take, whatever its records refer to. For one thread. */
final class Budget {
    private static final int DEPTH = 64;
    private static final long CORNERS = 5_000_000;
    private static final long STEPS = 400_000_000;
    private static final int STEPS_PER_RECORD = 500;

    private long corners;
    private long steps;
    private int depth;

    /** For corners of faces and points of curves, before they are made. */
    void allot(long count) {
        corners += count;
        if (corners > CORNERS) {
            throw new Unreadable("it has more than the limit of 5 million corners");
        }
    }

    void allot(Solid solid) {
        long count = 0;
        for (Face face : solid.faces()) {
            count += Faces.cornersOf(face);
        }
        allot(count);
    }

    /** For work, in steps of a few arithmetic operations. */
    void spend(long count) {
        steps += count;
        if (steps > STEPS) {
            throw new Unreadable("it is too intricate to work out within the limit");
        }
    }

    /** Pair with {@link #leave} in a finally block. */
    void enter(Entity entity) {
        spend(STEPS_PER_RECORD);
        allot(0);
        if (depth == DEPTH) {
            throw new Unreadable(entity, "refers to itself, or nests more than " + DEPTH + " deep");
        }
        depth++;
    }

    void leave() {
        depth--;
    }
}
