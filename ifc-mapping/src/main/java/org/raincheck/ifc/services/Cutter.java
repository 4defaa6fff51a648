package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Cuts walls and decks along the lines where others meet them. */
final class Cutter {
    /** Elements this far apart still meet: models leave room for finishes, and are not drawn exactly. */
    static final double SLACK_M = 0.3;

    /** No cut leaves a piece of wall smaller than this. */
    static final double SMALLEST_PIECE_M = 0.6;

    private final PlanIndex<Wall> walls;
    private final PlanIndex<Deck> decks;

    Cutter(List<Wall> walls, List<Deck> decks) {
        this.walls = PlanIndex.ofWalls(walls);
        this.decks = PlanIndex.ofDecks(decks);
    }

    List<Wall> wallPieces() {
        List<Wall> pieces = new ArrayList<>();
        for (Wall wall : walls.all()) {
            List<Double> levels = cuts(wall.lowM(), wall.highM(), floorLevels(wall), SMALLEST_PIECE_M);
            for (int level = 1; level < levels.size(); level++) {
                Wall band = wall.part(0, wall.lengthM(), levels.get(level - 1), levels.get(level));
                List<Double> stations = cuts(0, wall.lengthM(), crossings(band), SLACK_M + 0.1);
                for (int station = 1; station < stations.size(); station++) {
                    pieces.add(band.part(stations.get(station - 1), stations.get(station), band.lowM(), band.highM()));
                }
            }
        }
        return pieces;
    }

    List<Deck> deckPieces() {
        List<Deck> pieces = new ArrayList<>();
        for (Deck deck : decks.all()) {
            Set<LineString> lines = new LinkedHashSet<>();
            for (int index : walls.within(deck.plan().getEnvelopeInternal())) {
                Wall wall = walls.get(index);
                if (deck.gapM(wall.at(wall.lengthM() / 2, 0), wall.lowM(), wall.highM()) <= SLACK_M) {
                    double beyondM = wall.halfM() + SLACK_M;
                    lines.add(Deck.PLAN.createLineString(
                            new Coordinate[] {wall.at(-beyondM, 0), wall.at(wall.lengthM() + beyondM, 0)}));
                }
            }
            List<Deck> parts = lines.isEmpty() ? List.of() : cut(deck, lines);
            pieces.addAll(parts.isEmpty() ? List.of(deck) : parts);
        }
        return pieces;
    }

    private static List<Deck> cut(Deck deck, Set<LineString> lines) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNG.overlay(
                deck.plan().getBoundary(), Deck.PLAN.buildGeometry(lines), OverlayNG.UNION, new PrecisionModel(1000)));
        List<Deck> parts = new ArrayList<>();
        for (Polygon plan : Deck.polygons(polygonizer.getGeometry())) {
            if (Deck.isPlate(plan) && deck.contains(plan.getInteriorPoint().getCoordinate())) {
                parts.add(deck.part(plan));
            }
        }
        return parts;
    }

    private List<Double> floorLevels(Wall wall) {
        List<Double> levels = new ArrayList<>();
        Coordinate middle = wall.at(wall.lengthM() / 2, 0);
        for (int index : decks.within(wall.envelope(SLACK_M))) {
            Deck deck = decks.get(index);
            double levelM = (deck.topM(middle) + deck.bottomM(middle)) / 2;
            if (deck.isLevel() && levelM > wall.lowM() && levelM < wall.highM() && touches(deck, wall)) {
                levels.add(levelM);
            }
        }
        return levels;
    }

    private static boolean touches(Deck deck, Wall wall) {
        double asideM = wall.halfM() + SLACK_M;
        int samples = samplesAlong(wall.lengthM());
        for (int sample = 0; sample < samples; sample++) {
            double alongM = (sample + 0.5) * wall.lengthM() / samples;
            if (deck.contains(wall.at(alongM, asideM)) || deck.contains(wall.at(alongM, -asideM))) {
                return true;
            }
        }
        return false;
    }

    /** How many points stand for a line: about one for each metre. */
    static int samplesAlong(double lengthM) {
        return (int) Math.max(1, Math.min(200, Math.round(lengthM)));
    }

    private List<Double> crossings(Wall wall) {
        List<Double> stations = new ArrayList<>();
        for (int index : walls.within(wall.envelope(SLACK_M))) {
            Wall other = walls.get(index);
            if (wall.sharedHeightM(other) >= SMALLEST_PIECE_M && !wall.isParallelTo(other)) {
                double alongOtherM = -wall.frontM(other.at(0, 0)) / wall.sineTo(other);
                double beyondM = Math.max(-alongOtherM, alongOtherM - other.lengthM());
                if (beyondM <= wall.halfM() + SLACK_M) {
                    stations.add(wall.alongM(other.at(alongOtherM, 0)));
                }
            }
        }
        return stations;
    }

    /** Both ends, and the places between them that leave no piece too small. */
    private static List<Double> cuts(double from, double to, List<Double> wanted, double smallestM) {
        List<Double> cuts = new ArrayList<>(List.of(from));
        Collections.sort(wanted);
        for (double at : wanted) {
            if (at - cuts.get(cuts.size() - 1) >= smallestM && to - at >= smallestM) {
                cuts.add(at);
            }
        }
        cuts.add(to);
        return cuts;
    }
}
