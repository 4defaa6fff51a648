package org.raincheck.ifc.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.raincheck.building.Box;

/**
 * Finds the bodies near a place. Safe to share between threads.
 *
 * @param <T> what the bodies belong to
 */
public final class BodyIndex<T> {
    /** Up to here a scan is quicker than loading the tree's classes. */
    private static final int SCAN_LIMIT = 512;

    private final List<Body<T>> bodies;
    private final @Nullable HPRtree tree;

    public BodyIndex(List<Body<T>> bodies) {
        this.bodies = List.copyOf(bodies);
        this.tree = bodies.size() > SCAN_LIMIT ? treeOf(bodies) : null;
    }

    private static <T> HPRtree treeOf(List<Body<T>> bodies) {
        HPRtree tree = new HPRtree();
        for (int i = 0; i < bodies.size(); i++) {
            tree.insert(plan(bodies.get(i).bounds()), i);
        }
        tree.build();
        return tree;
    }

    /** The bodies whose bounds touch the box, in the order in which they were given. */
    public List<Body<T>> touching(Box box) {
        List<Body<T>> found = new ArrayList<>();
        for (Body<T> body : tree == null ? bodies : inPlan(tree, box)) {
            if (body.bounds().touches(box)) {
                found.add(body);
            }
        }
        return found;
    }

    private List<Body<T>> inPlan(HPRtree index, Box box) {
        Object[] positions = index.query(plan(box)).toArray();
        Arrays.sort(positions);
        List<Body<T>> found = new ArrayList<>(positions.length);
        for (Object position : positions) {
            found.add(bodies.get((Integer) position));
        }
        return found;
    }

    private static Envelope plan(Box box) {
        return new Envelope(
                box.min().xM(), box.max().xM(), box.min().yM(), box.max().yM());
    }
}
