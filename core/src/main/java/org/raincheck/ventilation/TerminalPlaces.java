package org.raincheck.ventilation;

import java.util.List;
import java.util.stream.Stream;
import org.raincheck.building.Box;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Point;

/** Finds the room that each terminal serves. */
final class TerminalPlaces {
    /** A floor grille's top lies no further below its floor. */
    private static final double FLUSH_M = 0.05;

    private static final double STEP_M = 0.1;
    private static final int STEPS_THROUGH_WALL = 6;
    /** A terminal in no room may still serve one this near. */
    private static final double NEAR_M = 1.5;

    private final List<DuctPart> parts;
    private final DuctGraph graph;
    private final RoomLocator locator;

    /**
     * Where a terminal opens.
     *
     * @param outdoors whether it is in no room for a good reason
     */
    record Opening(RoomLocator.Place place, boolean outdoors) {
        static final Opening OUTDOORS = new Opening(RoomLocator.Place.NOWHERE, true);
    }

    TerminalPlaces(List<DuctPart> parts, DuctGraph graph, RoomLocator locator) {
        this.parts = parts;
        this.graph = graph;
        this.locator = locator;
    }

    Opening of(int terminal) {
        DuctPart part = parts.get(terminal);
        Box bounds = part.bounds();
        if (bounds == null) {
            return new Opening(RoomLocator.Place.NOWHERE, false);
        }
        Point centre = bounds.centre();
        boolean external =
                part.traits().air() == DuctPart.Air.OUTDOOR || part.traits().variant() == DuctPart.Variant.LOUVRE;
        RoomLocator.Place own = locator.of(centre);
        RoomLocator.Place above =
                locator.of(new Point(centre.xM(), centre.yM(), bounds.max().zM() + FLUSH_M));
        double[] toDuct = graph.neighbours(terminal).isEmpty()
                ? new double[3]
                : graph.outward(terminal, graph.neighbours(terminal).get(0));
        double sideways = Math.hypot(toDuct[0], toDuct[1]);
        if (above.isInRoom()
                && !above.inVoid()
                && above.room() != own.room()
                && toDuct[2] <= sideways
                && locator.floorM(above.room()) > centre.zM()) {
            return new Opening(above, false);
        }
        if (sideways > Math.abs(toDuct[2])) {
            RoomLocator.Place ahead = ahead(bounds, -toDuct[0] / sideways, -toDuct[1] / sideways);
            return ahead.isInRoom()
                    ? new Opening(ahead, false)
                    : own.isInRoom() && !external ? new Opening(own, false) : new Opening(ahead, external);
        }
        if (own.isInRoom() && !(external && own.inVoid())) {
            return new Opening(own, false);
        }
        // One that stands on its duct, in no room, is a cowl.
        return external || toDuct[2] < 0 ? Opening.OUTDOORS : new Opening(inWall(bounds), false);
    }

    /** The rooms that a terminal in none may serve; all of them if it has no place. */
    List<Integer> near(int terminal) {
        Box bounds = parts.get(terminal).bounds();
        return locator.touching(bounds == null ? Box.EVERYWHERE : bounds.grown(NEAR_M));
    }

    /** The room at its far face, which may lie in a wall: a grille's box often hangs in the corridor. */
    private RoomLocator.Place ahead(Box bounds, double east, double north) {
        Point centre = bounds.centre();
        double faceM = Math.min(
                        (bounds.max().xM() - centre.xM()) / Math.max(1e-9, Math.abs(east)),
                        (bounds.max().yM() - centre.yM()) / Math.max(1e-9, Math.abs(north)))
                - STEP_M / 5;
        for (int step = 0; step <= STEPS_THROUGH_WALL; step++) {
            double reachM = faceM + step * STEP_M;
            RoomLocator.Place place =
                    locator.of(new Point(centre.xM() + east * reachM, centre.yM() + north * reachM, centre.zM()));
            if (place.isInRoom()) {
                return place;
            }
        }
        return RoomLocator.Place.NOWHERE;
    }

    /** With no duct to tell which way it faces, it has a room only if just one lies beside it. */
    private RoomLocator.Place inWall(Box bounds) {
        List<RoomLocator.Place> beside = Stream.of(
                        ahead(bounds, 1, 0), ahead(bounds, -1, 0), ahead(bounds, 0, 1), ahead(bounds, 0, -1))
                .filter(RoomLocator.Place::isInRoom)
                .toList();
        return beside.stream().map(RoomLocator.Place::room).distinct().count() == 1
                ? beside.get(0)
                : RoomLocator.Place.NOWHERE;
    }
}
