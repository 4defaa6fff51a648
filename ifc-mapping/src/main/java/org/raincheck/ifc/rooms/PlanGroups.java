package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.raincheck.building.Box;
import org.raincheck.building.BoxTree;
import org.raincheck.building.Point;

/** Sorts shapes into groups that lie apart, such as the buildings of a site. JTS takes quadratic time for many such at once. */
final class PlanGroups {
    private PlanGroups() {}

    /** Shapes of different groups are more than this far apart. Groups and their shapes keep the order of the list. */
    static List<List<Geometry>> apart(List<? extends Geometry> shapes, double distanceM) {
        List<? extends Geometry> present =
                shapes.stream().filter(shape -> !shape.isEmpty()).toList();
        List<Box> bounds = present.stream().map(PlanGroups::boundsOf).toList();
        BoxTree tree = new BoxTree(bounds);
        BitSet taken = new BitSet();
        List<List<Geometry>> groups = new ArrayList<>();
        for (int seed = 0; seed < present.size(); seed = taken.nextClearBit(seed)) {
            List<Integer> members = new ArrayList<>(List.of(seed));
            taken.set(seed);
            for (int next = 0; next < members.size(); next++) {
                for (int near : tree.touching(bounds.get(members.get(next)).grown(distanceM))) {
                    if (!taken.get(near)) {
                        taken.set(near);
                        members.add(near);
                    }
                }
            }
            groups.add(members.stream().sorted().<Geometry>map(present::get).toList());
        }
        return groups;
    }

    static Box boundsOf(Geometry shape) {
        Envelope plan = shape.getEnvelopeInternal();
        return new Box(new Point(plan.getMinX(), plan.getMinY(), 0), new Point(plan.getMaxX(), plan.getMaxY(), 0));
    }
}
