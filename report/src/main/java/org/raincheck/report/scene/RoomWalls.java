package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Outline;
import org.raincheck.building.Outline.Corner;

/** Raises a room's walls from its floor to its roof, so that a gable follows the pitch and nothing pierces the roof. */
record RoomWalls(Shapes shapes, double floorM, double topM, List<RoofSlab> roofs) {
    /** A wall reaches up through a ceiling void of this depth to meet the roof, but not through an attic. */
    private static final double DEEPEST_VOID_M = 1.5;

    private static final double ON_WALL_M = 0.03;
    private static final double LOWEST_WALL_M = 0.05;

    List<double[]> rings(Outline outline) {
        List<double[]> rings = new ArrayList<>();
        for (List<Corner> ring : Shapes.simplified(outline)) {
            List<double[]> corners = new ArrayList<>();
            for (int index = 0; index < ring.size(); index++) {
                addWall(corners, ring.get(index), ring.get((index + 1) % ring.size()));
            }
            if (isSame(corners.get(0), corners.get(corners.size() - 1))) {
                corners.remove(corners.size() - 1);
            }
            rings.add(Shapes.ring(corners));
        }
        return rings;
    }

    private void addWall(List<double[]> corners, Corner from, Corner to) {
        double lengthM = Math.hypot(to.xM() - from.xM(), to.yM() - from.yM());
        double alongX = (to.xM() - from.xM()) / lengthM;
        double alongY = (to.yM() - from.yM()) / lengthM;
        TreeSet<Double> stopsM = new TreeSet<>(List.of(lengthM));
        for (RoofSlab roof : roofs) {
            for (List<Corner> ring : roof.rings()) {
                for (Corner at : ring) {
                    double stopM = (at.xM() - from.xM()) * alongX + (at.yM() - from.yM()) * alongY;
                    if (stopM > ON_WALL_M
                            && stopM < lengthM - ON_WALL_M
                            && Shapes.distanceFromLineM(at, from, to) < ON_WALL_M) {
                        stopsM.add(stopM);
                    }
                }
            }
        }
        Corner start = from;
        for (double stopM : stopsM) {
            Corner end = new Corner(from.xM() + stopM * alongX, from.yM() + stopM * alongY);
            if (stopM == lengthM || Math.hypot(end.xM() - start.xM(), end.yM() - start.yM()) > ON_WALL_M) {
                RoofSlab roof = roofBeside(start, end, -alongY * ON_WALL_M, alongX * ON_WALL_M);
                add(corners, start, roof);
                add(corners, end, roof);
                start = end;
            }
        }
    }

    /** A ring may run either way round, so both sides of the wall are tried. */
    private @Nullable RoofSlab roofBeside(Corner start, Corner end, double asideXM, double asideYM) {
        double xM = (start.xM() + end.xM()) / 2;
        double yM = (start.yM() + end.yM()) / 2;
        for (RoofSlab roof : roofs) {
            if (roof.covers(xM + asideXM, yM + asideYM) || roof.covers(xM - asideXM, yM - asideYM)) {
                return roof;
            }
        }
        return null;
    }

    private void add(List<double[]> corners, Corner at, @Nullable RoofSlab roof) {
        double highM = topM;
        if (roof != null) {
            double undersideM = roof.topM(at) - roof.thicknessM();
            boolean meets = roof.patch().attic() == null && undersideM < topM + DEEPEST_VOID_M;
            highM = Math.max(floorM + LOWEST_WALL_M, meets ? undersideM : Math.min(topM, undersideM));
        }
        double[] corner = shapes.corner(at, floorM, highM);
        if (corners.isEmpty() || !isSame(corner, corners.get(corners.size() - 1))) {
            corners.add(corner);
        }
    }

    private static boolean isSame(double[] one, double[] other) {
        return Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1]) + Math.abs(one[Solid.HIGH] - other[Solid.HIGH])
                < 1e-3;
    }
}
