package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * Straight edges in a (u, v) plane, in no order, that bound up to four regions by the even-odd rule. Each edge names
 * its regions as bits, and remembers where its ends lie in space.
 */
final class Segments {
    final List<Edge> edges = new ArrayList<>();

    /** Runs from lower to higher u. */
    static final class Edge {
        final double u0;
        final double v0;
        final double u1;
        final double slope;
        final Vec start;
        final Vec end;
        final int regions;

        private Edge(Vec flat0, Vec flat1, Vec start, Vec end, int regions) {
            this.u0 = flat0.x();
            this.v0 = flat0.y();
            this.u1 = flat1.x();
            this.slope = (flat1.y() - v0) / (u1 - u0);
            this.start = start;
            this.end = end;
            this.regions = regions;
        }

        double v(double u) {
            return v0 + slope * ((u < u0 ? u0 : u > u1 ? u1 : u) - u0);
        }

        Vec inSpace(double u) {
            return start.towards(end, Math.max(0, Math.min(1, (u - u0) / (u1 - u0))));
        }
    }

    /** The flat points hold u and v as x and y. An edge along v bounds nothing that a sweep along u could miss. */
    void add(Vec flat0, Vec flat1, Vec start, Vec end, int regions) {
        if (flat1.x() - flat0.x() > TrapezoidSplitter.NARROWEST) {
            edges.add(new Edge(flat0, flat1, start, end, regions));
        } else if (flat0.x() - flat1.x() > TrapezoidSplitter.NARROWEST) {
            edges.add(new Edge(flat1, flat0, end, start, regions));
        }
    }

    void addLoop(double[] loop, Transform plane, int regions) {
        Vec from = Polylines.last(loop);
        Vec flatFrom = plane.local(from);
        for (int i = 0; i < loop.length; i += 3) {
            Vec to = Vec.at(loop, i);
            Vec flatTo = plane.local(to);
            add(flatFrom, flatTo, from, to, regions);
            from = to;
            flatFrom = flatTo;
        }
    }
}
