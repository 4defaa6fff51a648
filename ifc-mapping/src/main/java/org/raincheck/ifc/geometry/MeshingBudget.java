package org.raincheck.ifc.geometry;

import org.raincheck.ifc.step.Entity;

/** Bounds the time, memory and stack that one product may take, whatever its records refer to. For one thread. */
final class MeshingBudget {
    private static final int DEPTH = 64;
    private static final long CORNERS = 5_000_000;
    private static final long STEPS = 400_000_000;
    private static final int STEPS_PER_RECORD = 500;

    private final int share;
    private long corners;
    private long steps;
    private int depth;

    MeshingBudget() {
        this(1);
    }

    /** With one part in this many of the usual limits. */
    MeshingBudget(int share) {
        this.share = share;
    }

    boolean isSpent() {
        return corners > CORNERS / share || steps > STEPS / share;
    }

    /** For corners of faces and points of curves, before they are made. */
    void allot(long count) {
        corners += count;
        spend(0);
    }

    void allot(Polyhedron solid) {
        long count = 0;
        for (Face face : solid.faces()) {
            count += Faces.cornersOf(face);
        }
        allot(count);
    }

    /** For work, in steps of a few arithmetic operations. */
    void spend(long count) {
        steps += count;
        if (isSpent()) {
            throw new UnreadableItem("it takes more corners or more work than the limits allow");
        }
    }

    /** Pair with {@link #leave} in a finally block. */
    void enter(Entity entity) {
        spend(STEPS_PER_RECORD);
        if (depth == DEPTH) {
            throw new UnreadableItem(entity, "refers to itself, or nests more than " + DEPTH + " deep");
        }
        depth++;
    }

    void leave() {
        depth--;
    }
}
