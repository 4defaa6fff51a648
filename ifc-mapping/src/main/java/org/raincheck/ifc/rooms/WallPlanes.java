package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.building.Point;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Facet;
import org.raincheck.ifc.overlay.Frame;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Span;

/** Finds the planes in which a room has walls, and which way is out. */
final class WallPlanes {
    private static final double LEAST_AREA_M2 = 0.02;
    private static final double STEP_M = 0.005;

    private WallPlanes() {}

    /** Upright facets of a room that share a plane; x and y point out of the room. */
    record Plane(List<Facet> facets, Point origin, double x, double y) {
        Frame frame() {
            return Frame.along(origin, x, y, 0);
        }

        boolean holds(Plane other) {
            double apartM = x * (other.origin.xM() - origin.xM()) + y * (other.origin.yM() - origin.yM());
            return x * other.x + y * other.y > 0.9999 && Math.abs(apartM) < STEP_M;
        }
    }

    static List<Plane> of(Body<SightTarget> room) {
        List<Plane> planes = new ArrayList<>();
        for (Facet facet : room.facets()) {
            if (facet.isUpright() && facet.areaM2() > LEAST_AREA_M2) {
                addOutward(facet, room, planes);
            }
        }
        return planes;
    }

    /** The winding of faces cannot be trusted, so both sides are tried. A face with the room on both is no wall. */
    private static void addOutward(Facet facet, Body<SightTarget> room, List<Plane> planes) {
        double level = Math.sqrt(facet.normalX() * facet.normalX() + facet.normalY() * facet.normalY());
        double x = facet.normalX() / level;
        double y = facet.normalY() / level;
        Frame across = Frame.along(facet.bounds().centre(), x, y, 0);
        for (Cell<SightTarget> cell : Overlay.split(across, new Body<>(room.owner(), List.of(facet)))) {
            Point on = cell.region().innerPoint(cell.ownNearM());
            boolean roomAhead = contains(room, new Point(on.xM() + STEP_M * x, on.yM() + STEP_M * y, on.zM()));
            boolean roomBehind = contains(room, new Point(on.xM() - STEP_M * x, on.yM() - STEP_M * y, on.zM()));
            if (roomAhead != roomBehind) {
                int sign = roomBehind ? 1 : -1;
                add(new Plane(new ArrayList<>(List.of(facet)), on, sign * x, sign * y), planes);
            }
        }
    }

    private static void add(Plane plane, List<Plane> planes) {
        for (Plane known : planes) {
            if (known.holds(plane)) {
                known.facets.addAll(plane.facets);
                return;
            }
        }
        planes.add(plane);
    }

    private static boolean contains(Body<SightTarget> room, Point point) {
        for (Span<SightTarget> span : Overlay.probe(Frame.upward(point, 0), List.of(room))) {
            if (span.nearM() < point.zM() && point.zM() < span.farM()) {
                return true;
            }
        }
        return false;
    }
}
