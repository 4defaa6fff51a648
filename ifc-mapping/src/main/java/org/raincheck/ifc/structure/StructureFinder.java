package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.raincheck.base.Workers;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Point;
import org.raincheck.building.Room;
import org.raincheck.building.Structure;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.overlay.Facet;

/** Collects a building's walls and slabs, and makes the plates and junctions of them. */
public final class StructureFinder {
    /** A slab counts as lying on soil if no room is below it and it is this close to the lowest floor. */
    private static final double GROUND_M = 0.5;

    private final List<StraightWall> walls = new ArrayList<>();
    private final List<FlatSlab> slabs = new ArrayList<>();

    public void addWall(Element element, List<Face> faces) {
        walls.addAll(StraightWall.of(element, facets(faces)));
    }

    public void addSlab(Element element, List<Face> faces) {
        slabs.addAll(FlatSlab.of(element, facets(faces)));
    }

    public Structure find(List<Room> rooms) {
        LeafPairing leaves = new LeafPairing(walls, slabs);
        PlateCutter cutter = new PlateCutter(leaves.mainWalls(), leaves.mainSlabs());
        Plates plates = new Plates(PlanIndex.ofWalls(cutter.wallPieces()), PlanIndex.ofSlabs(cutter.slabPieces()));
        RoomFaces faces = new RoomFaces(rooms);
        double groundM = faces.lowestFloorM() + GROUND_M;
        Supplier<List<Structure.Junction>> junctions = Workers.ahead("junctions", () -> JunctionFinder.of(plates));
        List<Structure.Plate> all = new ArrayList<>();
        plates.walls().all().forEach(wall -> all.add(plate(wall, leaves, faces)));
        plates.slabs().all().forEach(slab -> all.add(plate(slab, leaves, faces, groundM)));
        List<Structure.Opening> openings = faces.openings(plates);
        return new Structure(all, junctions.get(), openings, new Structure.Locator() {
            @Override
            public List<Structure.Nearby> near(Box box, double reachM) {
                return plates.near(box, reachM, leaves);
            }

            @Override
            public int roomAt(Point point) {
                return faces.roomAt(point);
            }
        });
    }

    private static Structure.Plate plate(StraightWall wall, LeafPairing leaves, RoomFaces faces) {
        double heightM = wall.heightM() * wall.fill();
        double areaM2 = wall.lengthM() * heightM;
        Coordinate middle = wall.at(wall.lengthM() / 2, 0);
        return new Structure.Plate(
                wall.element(),
                leaves.stack(wall),
                true,
                areaM2,
                Math.min(wall.lengthM(), heightM),
                new Point(middle.x, middle.y, (wall.lowM() + wall.highM()) / 2),
                false,
                faces.of(wall, areaM2, leaves));
    }

    private static Structure.Plate plate(FlatSlab slab, LeafPairing leaves, RoomFaces faces, double groundM) {
        Coordinate middle = slab.plan().getInteriorPoint().getCoordinate();
        List<Structure.Facing> facings = faces.of(slab);
        return new Structure.Plate(
                slab.element(),
                leaves.stack(slab, middle),
                false,
                slab.areaM2(),
                FlatSlab.widthM(slab.plan()),
                new Point(middle.x, middle.y, slab.topM(middle)),
                slab.topM(middle) <= groundM && facings.stream().allMatch(Structure.Facing::front),
                facings);
    }

    private static List<Facet> facets(List<Face> faces) {
        List<Facet> facets = new ArrayList<>();
        for (Face face : faces) {
            Facet facet = Facet.of(face, Facet.OPEN);
            if (facet != null) {
                facets.add(facet);
            }
        }
        return facets;
    }
}
