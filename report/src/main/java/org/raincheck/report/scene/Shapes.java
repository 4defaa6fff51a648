package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.raincheck.building.Box;
import org.raincheck.building.Outline;
import org.raincheck.building.Outline.Corner;
import org.raincheck.building.Point;

/** Makes the rings of {@link Solid}s from the model's coordinates. */
record Shapes(Point origin) {
    /** A corner that is no farther than this from the line between its neighbours is left out. */
    private static final double STRAIGHT_M = 0.01;

    Point local(double xM, double yM, double zM) {
        return new Point(xM - origin.xM(), yM - origin.yM(), zM - origin.zM());
    }

    double[] corner(Corner at, double lowM, double highM) {
        return new double[] {at.xM() - origin.xM(), at.yM() - origin.yM(), lowM - origin.zM(), highM - origin.zM()};
    }

    static double[] ring(List<double[]> corners) {
        double[] ring = new double[corners.size() * Solid.STRIDE];
        for (int index = 0; index < corners.size(); index++) {
            System.arraycopy(corners.get(index), 0, ring, index * Solid.STRIDE, Solid.STRIDE);
        }
        return ring;
    }

    /** A slab that hangs from the given heights. */
    List<double[]> slab(List<List<Corner>> rings, ToDoubleFunction<Corner> topM, double thicknessM) {
        List<double[]> slab = new ArrayList<>();
        for (List<Corner> ring : rings) {
            List<double[]> corners = new ArrayList<>();
            for (Corner at : ring) {
                double highM = topM.applyAsDouble(at);
                corners.add(corner(at, highM - thicknessM, highM));
            }
            slab.add(ring(corners));
        }
        return slab;
    }

    List<double[]> box(Box box) {
        Point least = box.min();
        Point most = box.max();
        List<Corner> ring = List.of(
                new Corner(least.xM(), least.yM()),
                new Corner(most.xM(), least.yM()),
                new Corner(most.xM(), most.yM()),
                new Corner(least.xM(), most.yM()));
        return slab(List.of(ring), at -> most.zM(), box.heightM());
    }

    /** An upright prism about a point, with a regular polygon for its plan. */
    List<double[]> post(Point centre, int sides, double radiusM, double heightM) {
        List<Corner> ring = new ArrayList<>();
        for (int side = 0; side < sides; side++) {
            double angleRad = 2 * Math.PI * (side + 0.5) / sides;
            ring.add(
                    new Corner(centre.xM() + radiusM * Math.cos(angleRad), centre.yM() + radiusM * Math.sin(angleRad)));
        }
        return slab(List.of(ring), at -> centre.zM() + heightM / 2, heightM);
    }

    /** A straight length of rectangular section. One that rises more steeply than 70° is drawn upright. */
    List<double[]> bar(Point from, Point to, double widthM, double heightM) {
        double runM = Math.hypot(to.xM() - from.xM(), to.yM() - from.yM());
        double riseM = Math.abs(to.zM() - from.zM());
        if (runM <= riseM / Math.tan(Math.toRadians(70))) {
            Point middle = new Point((from.xM() + to.xM()) / 2, (from.yM() + to.yM()) / 2, (from.zM() + to.zM()) / 2);
            return post(middle, 4, Math.sqrt(widthM * heightM / 2), riseM);
        }
        double acrossXM = (from.yM() - to.yM()) / runM * widthM / 2;
        double acrossYM = (to.xM() - from.xM()) / runM * widthM / 2;
        double halfM = heightM / 2 * Math.hypot(runM, riseM) / runM;
        List<double[]> corners = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            Point end = index == 1 || index == 2 ? to : from;
            int side = index < 2 ? -1 : 1;
            Corner at = new Corner(end.xM() + side * acrossXM, end.yM() + side * acrossYM);
            corners.add(corner(at, end.zM() - halfM, end.zM() + halfM));
        }
        return List.of(ring(corners));
    }

    /** Without the corners that lie on a straight line, and the rings that then enclose nothing. */
    static List<List<Corner>> simplified(Outline outline) {
        List<List<Corner>> rings = new ArrayList<>();
        for (List<Corner> ring : outline.rings()) {
            List<Corner> kept = new ArrayList<>();
            for (int index = 0; index < ring.size(); index++) {
                Corner before = kept.isEmpty() ? ring.get(ring.size() - 1) : kept.get(kept.size() - 1);
                Corner after =
                        index + 1 < ring.size() || kept.isEmpty() ? ring.get((index + 1) % ring.size()) : kept.get(0);
                if (distanceFromLineM(ring.get(index), before, after) > STRAIGHT_M) {
                    kept.add(ring.get(index));
                }
            }
            if (kept.size() >= 3) {
                rings.add(kept);
            }
        }
        return rings;
    }

    /** 0 if the line's two points coincide. */
    static double distanceFromLineM(Corner at, Corner from, Corner to) {
        double dx = to.xM() - from.xM();
        double dy = to.yM() - from.yM();
        double lengthM = Math.sqrt(dx * dx + dy * dy);
        return lengthM == 0 ? 0 : Math.abs(dx * (at.yM() - from.yM()) - dy * (at.xM() - from.xM())) / lengthM;
    }
}
