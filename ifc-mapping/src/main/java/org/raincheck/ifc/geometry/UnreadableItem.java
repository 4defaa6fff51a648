package org.raincheck.ifc.geometry;

import org.raincheck.ifc.step.Entity;

/** Stops the reading of one item. It becomes the {@link Shape#problem} and never leaves this package. */
final class UnreadableItem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String problem;

    UnreadableItem(String problem) {
        super(problem, null, false, false);
        this.problem = problem;
    }

    UnreadableItem(Entity entity, String predicate) {
        this(entity + " " + predicate);
    }

    static UnreadableItem unsupported(Entity entity, String expected) {
        return new UnreadableItem(entity, "is not a kind of " + expected + " that Raincheck reads");
    }
}
