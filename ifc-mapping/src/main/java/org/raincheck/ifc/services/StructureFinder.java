package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Point;
import org.raincheck.building.Room;
import org.raincheck.building.Structure;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.overlay.Facet;

/** Collects a building's walls and slabs, and makes the plates and junctions of them. */
final class StructureFinder {
    /** A slab counts as lying on soil if no room is below it and it is this close to the lowest floor. */
    private static final double GROUND_M = 0.5;

    private final List<Wall> walls = new ArrayList<>();
    private final List<Deck> decks = new ArrayList<>();

    void addWall(Element element, List<Face> faces) {
        walls.addAll(Wall.of(element, facets(faces)));
    }

    void addSlab(Element element, List<Face> faces) {
        decks.addAll(Deck.of(element, facets(faces)));
    }

    Structure find(List<Room> rooms) {
        Leaves leaves = new Leaves(walls, decks);
        Cutter cutter = new Cutter(leaves.mainWalls(), leaves.mainDecks());
        Plates plates = new Plates(PlanIndex.ofWalls(cutter.wallPieces()), PlanIndex.ofDecks(cutter.deckPieces()));
        RoomFaces faces = new RoomFaces(rooms);
        double groundM = faces.lowestFloorM() + GROUND_M;
        List<Structure.Plate> all = new ArrayList<>();
        plates.walls().all().forEach(wall -> all.add(plate(wall, leaves, faces)));
        plates.decks().all().forEach(deck -> all.add(plate(deck, leaves, faces, groundM)));
        return new Structure(all, Junctions.of(plates), faces.gaps(plates), new Structure.Locator() {
            @Override
            public List<Structure.Nearby> near(Box box, double reachM) {
                return plates.near(box, reachM);
            }

            @Override
            public int roomAt(Point point) {
                return faces.roomAt(point);
            }
        });
    }

    private static Structure.Plate plate(Wall wall, Leaves leaves, RoomFaces faces) {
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
                faces.of(wall, areaM2));
    }

    private static Structure.Plate plate(Deck deck, Leaves leaves, RoomFaces faces, double groundM) {
        Coordinate middle = deck.plan().getInteriorPoint().getCoordinate();
        List<Structure.Facing> facings = faces.of(deck);
        return new Structure.Plate(
                deck.element(),
                leaves.stack(deck, middle),
                false,
                deck.areaM2(),
                Deck.widthM(deck.plan()),
                new Point(middle.x, middle.y, deck.topM(middle)),
                deck.topM(middle) <= groundM && facings.stream().allMatch(Structure.Facing::front),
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
