package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.ifc.overlay.Facet;

/**
 * A straight piece of wall, by its centre line. Its front is to the left of that line.
 *
 * @param halfM from the centre line to the farthest face, of the leaves beside it too
 * @param fill the part of its rectangle that it fills; less than 1 for a gable
 */
record StraightWall(
        Element element,
        double x,
        double y,
        double alongX,
        double alongY,
        double lengthM,
        double lowM,
        double highM,
        double thicknessM,
        double halfM,
        double fill) {
    /** Faces further apart than this many times the largest piece's thickness are two legs, or the sides of a doorway. */
    private static final double LEG_THICKNESSES = 2.5;

    /** A wall's end is as long as the wall is thick, and √2 times that where it is mitred. */
    private static final double END_THICKNESSES = 1.5;

    /** Lets the end of a thin wall carry a trim. */
    private static final double END_MARGIN_M = 0.05;

    /** A gable fills half of its rectangle. Much less means that faces are missing, not that the wall is. */
    private static final double LEAST_FILL = 0.3;

    /** About 12°. Walls that meet at less run on into each other, and their crossing point is ill defined. */
    private static final double PARALLEL_SINE = 0.2;

    /** A curved wall becomes pieces that each span twice this angle. */
    private static final double STRAIGHT_DEG = 15;

    /** What is shorter or lower is a reveal, a pier or an upstand. */
    private static final double SMALLEST_M = 0.4;

    /** The straight pieces of an element, without its ends and reveals. */
    static List<StraightWall> of(Element element, List<Facet> facets) {
        List<StraightWall> walls = new ArrayList<>();
        List<Facet> upright = facets.stream().filter(Facet::isUpright).toList();
        for (ParallelFaces group : ParallelFaces.of(upright, STRAIGHT_DEG, LeafRule.WALL.thickestM())) {
            StraightWall wall = of(element, group);
            double thickestM = walls.isEmpty() ? 0 : LEG_THICKNESSES * walls.get(0).thicknessM;
            if (thickestM > 0 && wall.thicknessM > thickestM) {
                ParallelFaces.of(group.facets(), STRAIGHT_DEG, thickestM)
                        .forEach(part -> addUnlessSmall(of(element, part), walls));
            } else {
                addUnlessSmall(wall, walls);
            }
        }
        return walls;
    }

    private static void addUnlessSmall(StraightWall wall, List<StraightWall> walls) {
        double endM = walls.isEmpty() ? 0 : END_THICKNESSES * walls.get(0).thicknessM + END_MARGIN_M;
        if (wall.lengthM >= Math.max(SMALLEST_M, endM) && wall.heightM() >= SMALLEST_M) {
            walls.add(wall);
        }
    }

    private static StraightWall of(Element element, ParallelFaces group) {
        double level = Math.hypot(group.largest().normalX(), group.largest().normalY());
        double alongX = group.largest().normalY() / level;
        double alongY = -group.largest().normalX() / level;
        double[] origin = group.origin();
        double fromM = 0;
        double toM = 0;
        double facesM2 = 0;
        Box bounds = group.largest().bounds();
        for (Facet facet : group.facets()) {
            double[] loop = facet.loops().get(0);
            for (int i = 0; i < loop.length; i += 3) {
                double atM = (loop[i] - origin[0]) * alongX + (loop[i + 1] - origin[1]) * alongY;
                fromM = Math.min(fromM, atM);
                toM = Math.max(toM, atM);
            }
            bounds = bounds.union(facet.bounds());
            facesM2 += facet.areaM2();
        }
        double[] faces = group.faceOffsetsM();
        double middleM = (faces[0] + faces[1]) / 2;
        double thicknessM = faces[1] - faces[0];
        double rectangleM2 = (toM - fromM) * (bounds.max().zM() - bounds.min().zM());
        return new StraightWall(
                element,
                origin[0] + fromM * alongX - middleM * alongY,
                origin[1] + fromM * alongY + middleM * alongX,
                alongX,
                alongY,
                toM - fromM,
                bounds.min().zM(),
                bounds.max().zM(),
                thicknessM,
                thicknessM / 2,
                Math.max(LEAST_FILL, Math.min(1, facesM2 / (thicknessM > 0 ? 2 : 1) / rectangleM2)));
    }

    /** The part between two distances along it and two heights. */
    StraightWall part(double fromM, double toM, double bottomM, double topM) {
        Coordinate start = at(fromM, 0);
        return new StraightWall(
                element, start.x, start.y, alongX, alongY, toM - fromM, bottomM, topM, thicknessM, halfM, fill);
    }

    StraightWall reaching(double faceM) {
        return new StraightWall(
                element, x, y, alongX, alongY, lengthM, lowM, highM, thicknessM, Math.max(halfM, faceM), fill);
    }

    Coordinate at(double alongM, double frontM) {
        return new Coordinate(x + alongM * alongX - frontM * alongY, y + alongM * alongY + frontM * alongX);
    }

    double alongM(Coordinate point) {
        return (point.x - x) * alongX + (point.y - y) * alongY;
    }

    double frontM(Coordinate point) {
        return (point.y - y) * alongX - (point.x - x) * alongY;
    }

    /** From the nearer face, in plan; negative inside. */
    double distanceM(Coordinate point) {
        double along = alongM(point);
        return Math.hypot(Math.max(0, Math.max(-along, along - lengthM)), frontM(point)) - halfM;
    }

    /** The sine of the angle from this wall to the other. */
    double sineTo(StraightWall other) {
        return alongX * other.alongY - alongY * other.alongX;
    }

    boolean isParallelTo(StraightWall other) {
        return Math.abs(sineTo(other)) < PARALLEL_SINE;
    }

    /** The height that the two have in common; negative for a gap. */
    double sharedHeightM(StraightWall other) {
        return Math.min(highM, other.highM) - Math.max(lowM, other.lowM);
    }

    double heightM() {
        return highM - lowM;
    }

    Envelope envelope(double marginM) {
        Envelope envelope = new Envelope(at(0, 0), at(lengthM, 0));
        envelope.expandBy(halfM + marginM);
        return envelope;
    }
}
