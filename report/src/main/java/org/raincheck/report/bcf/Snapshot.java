package org.raincheck.report.bcf;

import static org.raincheck.report.bcf.Raster.moved;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Identity;
import org.raincheck.building.Outline;
import org.raincheck.building.Outline.Corner;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.Storey;
import org.raincheck.report.plan.Extent;
import org.raincheck.report.plan.StoreyPlan;
import org.raincheck.report.plan.VerdictStyle;

/** A picture from the camera's side: the room as a block on its storey's plan, with its loudest elements. */
final class Snapshot {
    private static final int NEIGHBOUR_RGB = 0xEDEFF2;
    private static final int NEIGHBOUR_LINE_RGB = 0x9AA3AD;
    private static final int LIT_WALL_RGB = 0xE9A49C;
    private static final int SHADED_WALL_RGB = 0xD9847A;
    private static final int LOUD_ROOF_RGB = 0xD6493C;
    private static final int LOUD_GLAZING_RGB = 0x4FA3D9;
    private static final int SOURCE_RGB = 0x1D2B3A;
    private static final double SOURCE_SIZE_PX = 16;
    /** Nothing farther from the room than this many of the camera's radii is in the picture. */
    private static final double SIGHT_RADII = 2.5;

    private record Floor(Outline outline, Extent extent) {}

    private record Wall(Corner from, Corner to) {
        double depthM() {
            return (from.xM() + to.xM()) * Camera.DIRECTION.getX() + (from.yM() + to.yM()) * Camera.DIRECTION.getY();
        }
    }

    private final Map<Storey, List<Floor>> floors = new HashMap<>();

    Snapshot(Assessment assessment) {
        for (StoreyPlan plan : StoreyPlan.of(assessment)) {
            floors.put(
                    plan.storey(),
                    plan.rooms().stream()
                            .map(RoomResult::room)
                            .map(room -> new Floor(room.outline(), Extent.of(room.outline())))
                            .toList());
        }
    }

    byte[] png(Topic.View view, Camera camera) {
        Raster raster = new Raster();
        Room room = view.room().room();
        for (Floor floor : floors.getOrDefault(room.storey(), List.of())) {
            if (isInSight(floor.extent(), camera)) {
                Outline shape =
                        project(camera, floor.outline(), camera.room().min().zM());
                raster.fill(shape, NEIGHBOUR_RGB);
                raster.stroke(shape, NEIGHBOUR_LINE_RGB, 2);
            }
        }
        VerdictStyle style = VerdictStyle.of(view.room().verdict());
        drawWalls(raster, camera, room.outline());
        Outline top = project(camera, room.outline(), camera.room().max().zM());
        raster.fill(top, style.fillRgb());
        drawRoof(raster, camera, view);
        raster.stroke(top, style.inkRgb(), 3);
        view.sources().forEach(source -> drawSource(raster, camera, source));
        return raster.png();
    }

    private static boolean isInSight(Extent extent, Camera camera) {
        Point centre = camera.room().centre();
        double sightM = SIGHT_RADII * camera.radiusM();
        return Math.abs(extent.centreXM() - centre.xM()) < sightM + extent.widthM() / 2
                && Math.abs(extent.centreYM() - centre.yM()) < sightM + extent.heightM() / 2;
    }

    private static void drawWalls(Raster raster, Camera camera, Outline outline) {
        List<Wall> walls = new ArrayList<>();
        for (List<Corner> ring : outline.rings()) {
            for (int index = 0; index < ring.size(); index++) {
                walls.add(new Wall(ring.get(index), ring.get((index + 1) % ring.size())));
            }
        }
        walls.sort(Comparator.comparingDouble(Wall::depthM).reversed());
        double lowM = camera.room().min().zM();
        double highM = camera.room().max().zM();
        for (Wall wall : walls) {
            Corner from = wall.from();
            Corner to = wall.to();
            boolean alongX = Math.abs(to.xM() - from.xM()) > Math.abs(to.yM() - from.yM());
            List<Corner> face = List.of(
                    project(camera, from, lowM),
                    project(camera, to, lowM),
                    project(camera, to, highM),
                    project(camera, from, highM));
            raster.fill(new Outline(List.of(face)), alongX ? LIT_WALL_RGB : SHADED_WALL_RGB);
        }
    }

    private static void drawRoof(Raster raster, Camera camera, Topic.View view) {
        Set<Identity> loudest = view.selected();
        List<RoofPatch> patches = new ArrayList<>(view.room().room().patches());
        patches.sort(Comparator.comparing(RoofPatch::isGlazed));
        for (RoofPatch patch : patches) {
            boolean loud = loudest.contains(patch.stack().get(0).element().identity());
            Outline shape = project(camera, patch.outline(), camera.room().max().zM());
            if (patch.isGlazed()) {
                raster.fill(shape, loud ? LOUD_GLAZING_RGB : VerdictStyle.GLAZING_RGB);
                raster.stroke(shape, VerdictStyle.GLAZING_INK_RGB, 3);
            } else if (loud) {
                raster.fill(shape, LOUD_ROOF_RGB);
            }
        }
    }

    private static void drawSource(Raster raster, Camera camera, SourceSummary source) {
        Point position = source.position();
        if (position != null) {
            Corner at = project(camera, new Corner(position.xM(), position.yM()), position.zM());
            double size = SOURCE_SIZE_PX;
            Outline diamond = new Outline(
                    List.of(List.of(moved(at, size, 0), moved(at, 0, size), moved(at, -size, 0), moved(at, 0, -size))));
            raster.fill(diamond, SOURCE_RGB);
        }
    }

    private static Outline project(Camera camera, Outline outline, double zM) {
        return new Outline(outline.rings().stream()
                .map(ring ->
                        ring.stream().map(corner -> project(camera, corner, zM)).toList())
                .toList());
    }

    private static Corner project(Camera camera, Corner corner, double zM) {
        Vector3D offset = new Vector3D(corner.xM(), corner.yM(), zM).subtract(camera.target());
        double pixelsPerM = Raster.HEIGHT / (2 * camera.radiusM());
        return new Corner(
                Raster.WIDTH / 2.0 + pixelsPerM * offset.dotProduct(Camera.RIGHT),
                Raster.HEIGHT / 2.0 - pixelsPerM * offset.dotProduct(Camera.UP));
    }
}
