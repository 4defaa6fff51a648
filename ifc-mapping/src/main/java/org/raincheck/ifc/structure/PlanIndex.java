package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the items of a list by where they lie in plan. It is a tree of boxes on plain arrays: a large building needs
 * millions of searches, which took a fifth of its check with JTS's own tree.
 */
final class PlanIndex<T> {
    private final List<T> items;

    /** The items, each half of any branch together. */
    private final int[] order;

    /** The least and greatest x and y of each branch. Branch b has the halves 2b and 2b + 1, and the root is 1. */
    private final double[] boxes;

    PlanIndex(List<T> items, Function<T, Envelope> envelope) {
        this.items = items;
        Envelope[] bounds = items.stream().map(envelope).toArray(Envelope[]::new);
        Integer[] sorted = IntStream.range(0, bounds.length).boxed().toArray(Integer[]::new);
        this.boxes = new double[16 * Integer.highestOneBit(bounds.length + 1)];
        split(1, 0, sorted.length, sorted, bounds);
        this.order = Stream.of(sorted).mapToInt(index -> index).toArray();
    }

    private void split(int branch, int from, int to, Integer[] sorted, Envelope[] bounds) {
        Envelope all = new Envelope();
        for (int i = from; i < to; i++) {
            all.expandToInclude(bounds[sorted[i]]);
        }
        boxes[4 * branch] = all.isNull() ? Double.POSITIVE_INFINITY : all.getMinX();
        boxes[4 * branch + 1] = all.getMaxX();
        boxes[4 * branch + 2] = all.getMinY();
        boxes[4 * branch + 3] = all.getMaxY();
        if (to - from > 1) {
            boolean alongX = all.getWidth() > all.getHeight();
            Arrays.sort(
                    sorted,
                    from,
                    to,
                    (one, other) -> Double.compare(middle(bounds[one], alongX), middle(bounds[other], alongX)));
            split(2 * branch, from, (from + to) / 2, sorted, bounds);
            split(2 * branch + 1, (from + to) / 2, to, sorted, bounds);
        }
    }

    private static double middle(Envelope box, boolean alongX) {
        return (alongX ? box.getMinX() + box.getMaxX() : box.getMinY() + box.getMaxY()) / 2;
    }

    static PlanIndex<StraightWall> ofWalls(List<StraightWall> walls) {
        return new PlanIndex<>(walls, wall -> wall.envelope(0));
    }

    static PlanIndex<FlatSlab> ofSlabs(List<FlatSlab> slabs) {
        return new PlanIndex<>(slabs, slab -> slab.plan().getEnvelopeInternal());
    }

    List<T> all() {
        return items;
    }

    T get(int index) {
        return items.get(index);
    }

    int size() {
        return items.size();
    }

    /** The indices of those whose bounds meet the area, in ascending order. */
    List<Integer> within(Envelope area) {
        List<Integer> found = new ArrayList<>();
        if (!area.isNull() && meets(1, area)) {
            collect(1, 0, order.length, area, found);
        }
        Collections.sort(found);
        return found;
    }

    private void collect(int branch, int from, int to, Envelope area, List<Integer> found) {
        if (to - from == 1) {
            found.add(order[from]);
            return;
        }
        if (meets(2 * branch, area)) {
            collect(2 * branch, from, (from + to) / 2, area, found);
        }
        if (meets(2 * branch + 1, area)) {
            collect(2 * branch + 1, (from + to) / 2, to, area, found);
        }
    }

    private boolean meets(int branch, Envelope area) {
        return boxes[4 * branch] <= area.getMaxX()
                && boxes[4 * branch + 1] >= area.getMinX()
                && boxes[4 * branch + 2] <= area.getMaxY()
                && boxes[4 * branch + 3] >= area.getMinY();
    }

    List<Integer> around(Coordinate point, double marginM) {
        return within(new Envelope(point.x - marginM, point.x + marginM, point.y - marginM, point.y + marginM));
    }
}
