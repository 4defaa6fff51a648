package org.raincheck.ifc.overlay;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.building.Box;
import org.raincheck.building.BoxTree;

/**
 * Finds the bodies near a place. Safe to share between threads.
 *
 * @param <T> what the bodies belong to
 */
public final class BodyIndex<T> {
    private final List<Body<T>> bodies;
    private final BoxTree tree;

    public BodyIndex(List<Body<T>> bodies) {
        this.bodies = List.copyOf(bodies);
        this.tree = new BoxTree(bodies.stream().map(Body::bounds).toList());
    }

    /** The bodies whose bounds touch the box, in the order in which they were given. */
    public List<Body<T>> touching(Box box) {
        int[] positions = tree.touching(box);
        List<Body<T>> found = new ArrayList<>(positions.length);
        for (int position : positions) {
            found.add(bodies.get(position));
        }
        return found;
    }
}
