package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Point;
import org.raincheck.building.Room;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;
import org.raincheck.ifc.overlay.Frame;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Span;

/** What can stand beside, under and over a room. */
record Surroundings(
        ElementIndex elements,
        boolean hasUprightInfills,
        Supplier<BodyIndex<SightTarget>> walls,
        BodyIndex<SightTarget> spaces) {
    /** The widest shaft or room without a space that is told from the outdoors. */
    private static final double WIDEST_VOID_M = 15;

    /** The spaces that can be a neighbour. */
    List<Body<SightTarget>> neighbours(Body<SightTarget> own, Box box) {
        List<Body<SightTarget>> found = new ArrayList<>();
        for (Body<SightTarget> other : spaces.touching(box)) {
            Room.Kind kind = ((Space) other.owner()).kind();
            if (other != own && (kind == Room.Kind.ROOM || kind == Room.Kind.ATTIC)) {
                found.add(other);
            }
        }
        return found;
    }

    /** Whether a level line from this point meets another wall, with a roof over it all the way. */
    boolean isEnclosed(Point start, double x, double y) {
        Frame outward = Frame.along(start, x, y, 0);
        Point end = outward.toModel(0, 0, WIDEST_VOID_M);
        if (!isCovered(outward.toModel(0, 0, 0.02))) {
            return false;
        }
        double clearM = Double.POSITIVE_INFINITY;
        for (Span<SightTarget> span :
                Overlay.probe(outward, walls.get().touching(new Box(start, start).union(new Box(end, end))))) {
            clearM = span.nearM() > 0.02 ? Math.min(clearM, span.nearM()) : clearM;
        }
        for (double alongM = 0.5; alongM < Math.min(clearM, WIDEST_VOID_M); alongM += 1) {
            if (!isCovered(outward.toModel(0, 0, alongM))) {
                return false;
            }
        }
        return clearM < WIDEST_VOID_M;
    }

    private boolean isCovered(Point point) {
        Box line = new Box(point, point).between(point.zM(), Double.POSITIVE_INFINITY);
        for (Span<SightTarget> span : Overlay.probe(Frame.upward(point, 0), elements.sheetsTouching(line))) {
            if (span.farM() > point.zM() && ((FabricElement) span.owner()).kind() != Element.Kind.CEILING) {
                return true;
            }
        }
        return false;
    }
}
