package org.raincheck.ifc.structure;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Walks along the edges of an area. */
final class EdgeWalk {
    private EdgeWalk() {}

    /** Hears of a point on an edge, a point just outside it, and the length that it stands for. */
    interface Visitor {
        void visit(Coordinate point, Coordinate outside, double lengthM);
    }

    static void walk(Polygon area, double outsideM, Visitor visitor) {
        // The normal form has the area on the right of every ring.
        Polygon normal = (Polygon) area.norm();
        for (int ring = -1; ring < normal.getNumInteriorRing(); ring++) {
            Coordinate[] corners =
                    (ring < 0 ? normal.getExteriorRing() : normal.getInteriorRingN(ring)).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                double dx = corners[i].x - corners[i - 1].x;
                double dy = corners[i].y - corners[i - 1].y;
                double lengthM = Math.sqrt(dx * dx + dy * dy);
                int samples = lengthM > 0 ? Tolerances.samplesAlong(lengthM) : 0;
                for (int sample = 0; sample < samples; sample++) {
                    double x = corners[i - 1].x + dx * (sample + 0.5) / samples;
                    double y = corners[i - 1].y + dy * (sample + 0.5) / samples;
                    Coordinate outside = new Coordinate(x - dy * outsideM / lengthM, y + dx * outsideM / lengthM);
                    visitor.visit(new Coordinate(x, y), outside, lengthM / samples);
                }
            }
        }
    }
}
