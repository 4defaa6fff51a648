package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.building.Room;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Span;

/** Knows a space that only wraps others by their filling it, whatever it is called. */
final class GrossVolumes {
    /** Other spaces must fill this share of it, so that a hall with a few pods in it stays a room. */
    private static final double FILLED_PLAN_SHARE = 0.8;

    private static final double FILLED_HEIGHT_SHARE = 0.6;

    private GrossVolumes() {}

    static boolean wrapsOthers(Space space, BodyIndex<SightTarget> spaces) {
        Body<SightTarget> body = space.body();
        if (body == null || space.isDeclared() || space.kind() != Room.Kind.ROOM) {
            return false;
        }
        double planM2 = space.shape().planM2();
        double innerM2 = 0;
        List<Body<SightTarget>> inner = new ArrayList<>();
        for (Body<SightTarget> other : spaces.touching(body.bounds().grown(-0.1))) {
            double otherM2 = ((Space) other.owner()).shape().planM2();
            if (otherM2 < FILLED_PLAN_SHARE * planM2) {
                inner.add(other);
                innerM2 += otherM2;
            }
        }
        if (innerM2 < FILLED_PLAN_SHARE * planM2) {
            return false;
        }
        double filledM2 = 0;
        for (Cell<SightTarget> cell : Overlay.split(body.planFrame(), body, inner)) {
            double filledM = 0;
            for (Span<SightTarget> span : cell.others()) {
                filledM += Math.max(0, span.overlapM(cell.own().get(0)));
            }
            filledM2 += filledM > FILLED_HEIGHT_SHARE * cell.own().get(0).lengthM() ? cell.areaM2() : 0;
        }
        return filledM2 > FILLED_PLAN_SHARE * planM2;
    }
}
