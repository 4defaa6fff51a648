package org.raincheck.report.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;
import org.raincheck.building.Room;
import org.raincheck.report.plan.Extent;
import org.raincheck.report.plan.StoreyPlan;

/** Tells which room and storey of the scene a thing belongs to. */
final class Places {
    private static final double USUAL_HEIGHT_M = 3;
    /** What lies in a floor's build-up, such as a drain, goes with that floor. */
    private static final double FLOOR_DEPTH_M = 0.2;

    private final Map<Identity, Integer> rooms = new HashMap<>();
    private final Map<Identity, Integer> storeys = new HashMap<>();
    private final double[] floorsM;
    private final Extent extent;

    Places(Assessment assessment, List<StoreyPlan> plans) {
        for (int index = 0; index < assessment.rooms().size(); index++) {
            rooms.put(assessment.rooms().get(index).room().identity(), index);
        }
        floorsM = new double[plans.size()];
        for (int storey = 0; storey < plans.size(); storey++) {
            List<RoomResult> own = plans.get(storey).rooms();
            double[] ownFloorsM = new double[own.size()];
            for (int index = 0; index < own.size(); index++) {
                storeys.put(own.get(index).room().identity(), storey);
                ownFloorsM[index] = floorM(own.get(index).room());
            }
            // A storey's stated elevation is often not where its rooms are.
            Arrays.sort(ownFloorsM);
            floorsM[storey] = ownFloorsM[own.size() / 2];
        }
        extent = plans.stream().map(StoreyPlan::extent).reduce(Extent.EMPTY, Extent::union);
    }

    static double floorM(Room room) {
        Box bounds = room.bounds();
        return bounds == null ? room.storey().elevationM() : bounds.min().zM();
    }

    static double topM(Room room) {
        Box bounds = room.bounds();
        return bounds == null || bounds.heightM() <= 0
                ? floorM(room) + USUAL_HEIGHT_M
                : bounds.max().zM();
    }

    /** The middle of the plan, on the lowest floor. */
    Point origin() {
        return floorsM.length == 0 ? new Point(0, 0, 0) : new Point(extent.centreXM(), extent.centreYM(), floorsM[0]);
    }

    double widthM() {
        return Math.max(extent.widthM(), extent.heightM());
    }

    /** A thing that was placed far from the building would shrink the picture to a dot. */
    boolean isNear(Point at) {
        Point origin = origin();
        double reachM = widthM() + 10;
        return floorsM.length > 0
                && Math.hypot(at.xM() - origin.xM(), at.yM() - origin.yM()) < reachM
                && at.zM() > origin.zM() - reachM
                && at.zM() < floorsM[floorsM.length - 1] + reachM;
    }

    int room(@Nullable Identity room) {
        return rooms.getOrDefault(room, Solid.Subject.NO_ROOM);
    }

    int storey(@Nullable Identity room, int otherwise) {
        return storeys.getOrDefault(room, otherwise);
    }

    int storeyAt(double heightM) {
        int storey = floorsM.length - 1;
        while (storey > 0 && floorsM[storey] > heightM + FLOOR_DEPTH_M) {
            storey--;
        }
        return storey;
    }
}
