package org.raincheck.report.scene;

import java.util.List;
import org.raincheck.building.Box;
import org.raincheck.building.Outline.Corner;
import org.raincheck.building.Plane;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.StackItem;
import org.raincheck.report.plan.Scanline;

/** Where a patch of roof is drawn. */
record RoofSlab(RoofPatch patch, List<List<Corner>> rings, Plane top, double thicknessM) {
    private static final double THINNEST_M = 0.15;
    private static final double THICKEST_M = 0.4;
    /** A rooflight stands proud by this much, so that its kerb tells it from the roof. */
    private static final double KERB_M = 0.25;
    /** How far a plane may leave its element's bounds, as that of a curved roof does. */
    private static final double OVERSHOOT_M = 0.5;

    /** A patch of unknown height lies on its room. */
    static RoofSlab of(RoofPatch patch, double roomTopM, double liftM) {
        List<List<Corner>> rings = Shapes.simplified(patch.outline());
        StackItem outermost = patch.stack().get(0);
        double thicknessM = Math.max(THINNEST_M, Math.min(THICKEST_M, outermost.thicknessM()));
        Plane known = patch.top();
        Plane plane = known == null
                ? new Plane(new Point(0, 0, roomTopM + thicknessM), 0, 0)
                : within(known, rings, outermost.element().bounds());
        double kerbM = patch.isGlazed() ? KERB_M : 0;
        Point at = plane.through();
        Plane top =
                new Plane(new Point(at.xM(), at.yM(), at.zM() + kerbM + liftM), plane.riseAlongX(), plane.riseAlongY());
        return new RoofSlab(patch, rings, top, thicknessM + kerbM);
    }

    /** One plane stands for all the teeth of a sawtooth roof; it is flattened until it stays near the element. */
    private static Plane within(Plane plane, List<List<Corner>> rings, Box bounds) {
        double middleM = plane.through().zM();
        double share = 1;
        for (List<Corner> ring : rings) {
            for (Corner at : ring) {
                double riseM = plane.heightM(at.xM(), at.yM()) - middleM;
                double spareM = riseM > 0
                        ? bounds.max().zM() - middleM
                        : middleM - bounds.min().zM();
                share = Math.min(share, (Math.max(0, spareM) + OVERSHOOT_M) / Math.abs(riseM));
            }
        }
        return new Plane(plane.through(), share * plane.riseAlongX(), share * plane.riseAlongY());
    }

    double topM(Corner at) {
        return top.heightM(at.xM(), at.yM());
    }

    boolean covers(double xM, double yM) {
        int crossed = 0;
        for (double crossingM : Scanline.spans(patch.outline(), yM)) {
            crossed += crossingM < xM ? 1 : 0;
        }
        return crossed % 2 == 1;
    }
}
