package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the items of a list by where they lie in plan. */
final class PlanIndex<T> {
    private final List<T> items;
    private final STRtree tree = new STRtree();

    PlanIndex(List<T> items, Function<T, Envelope> envelope) {
        this.items = items;
        for (int index = 0; index < items.size(); index++) {
            tree.insert(envelope.apply(items.get(index)), index);
        }
        tree.build();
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
        tree.query(area, index -> found.add((Integer) index));
        Collections.sort(found);
        return found;
    }

    List<Integer> around(Coordinate point, double marginM) {
        return within(new Envelope(point.x - marginM, point.x + marginM, point.y - marginM, point.y + marginM));
    }
}
