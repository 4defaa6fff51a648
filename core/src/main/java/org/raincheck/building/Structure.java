package org.raincheck.building;

import java.util.List;

/**
 * A building's walls and floors, cut into plates at the lines where they meet. Rooms are known by their index in the
 * building's list, and plates by theirs in this one.
 *
 * @param openings where two spaces meet without a wall or a floor between them
 */
public record Structure(List<Plate> plates, List<Junction> junctions, List<Opening> openings, Locator locator) {
    /**
     * A wall or floor between its junctions.
     *
     * @param stack its elements from front to back; a floor's front is its top
     * @param widthM its shorter side
     * @param onGround whether soil touches it
     */
    public record Plate(
            Element element,
            List<StackItem> stack,
            boolean wall,
            double areaM2,
            double widthM,
            Point centre,
            boolean onGround,
            List<Facing> facings) {}

    /** The part of one face of a plate that a room sees. */
    public record Facing(int room, boolean front, double areaM2) {}

    /** A line along which plates are joined: two make an L or a butt joint, three a T and four an X. */
    public record Junction(List<Arm> arms, double lengthM) {}

    /** A plate at a junction, with its direction around the junction's line. */
    public record Arm(int plate, int angleDeg) {}

    /** An opening between two rooms. */
    public record Opening(int room, int otherRoom, double areaM2) {}

    /** Where a plate lies as seen from a source. */
    public enum Bearing {
        FLOOR,
        WALL,
        CEILING
    }

    /**
     * A plate as seen from a source.
     *
     * @param distanceM the clear distance to its face; 0 for a point within it
     * @param front whether the source is on its front
     */
    public record Nearby(int plate, Bearing bearing, double distanceM, boolean front) {}

    /** Finds what surrounds a place. */
    public interface Locator {
        /** The plates within reach of a box, nearest first. */
        List<Nearby> near(Box box, double reachM);

        /** The room that holds a point, or -1. */
        int roomAt(Point point);
    }
}
