package org.raincheck.ifc.structure;

import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.raincheck.building.Box;
import org.raincheck.building.BoxTree;
import org.raincheck.building.Point;

/** Finds the items of a list by where they lie in plan, and if wanted by their height. Indices come in ascending order. */
final class PlanIndex<T> {
    /** Heights only narrow a search, so they are widened by more than any rounding. */
    private static final double ROUNDING_M = 1e-6;

    private final List<T> items;
    private final BoxTree tree;

    PlanIndex(List<T> items, Function<T, Box> bounds) {
        this.items = items;
        this.tree = new BoxTree(items.stream().map(bounds).toList());
    }

    static PlanIndex<StraightWall> ofWalls(List<StraightWall> walls) {
        return new PlanIndex<>(walls, wall -> box(wall.envelope(0), wall.lowM(), wall.highM()));
    }

    static PlanIndex<FlatSlab> ofSlabs(List<FlatSlab> slabs) {
        return new PlanIndex<>(slabs, FlatSlab::bounds);
    }

    static Box box(Envelope plan, double lowM, double highM) {
        return new Box(
                new Point(plan.getMinX(), plan.getMinY(), lowM - ROUNDING_M),
                new Point(plan.getMaxX(), plan.getMaxY(), highM + ROUNDING_M));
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

    /** Those whose bounds meet the area, at any height. */
    int[] within(Envelope area) {
        return within(area, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    int[] within(Envelope area, double lowM, double highM) {
        return area.isNull() ? new int[0] : tree.touching(box(area, lowM, highM));
    }

    int[] around(Coordinate point, double marginM, double lowM, double highM) {
        return within(
                new Envelope(point.x - marginM, point.x + marginM, point.y - marginM, point.y + marginM), lowM, highM);
    }
}
