package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;
import org.raincheck.ifc.overlay.Facet;
import org.raincheck.ifc.overlay.Frame;
import org.raincheck.ifc.overlay.Overlay;

/** What bounds the rooms on a floor, in plan: walls, columns, doors, windows, and roofs that come down to it. */
final class Barriers {
    /** A wall counts if it reaches into these heights above the floor. A balustrade or a lintel does not. */
    private static final double LOW_M = 1.35;

    private static final double HIGH_M = 1.9;
    /** Under a lower roof than this, the room has ended. */
    private static final double EAVES_M = 0.3;

    private static final double LEAST_ROOF_SLOPE_DEG = 15;
    /** Taller than a screen or a cupboard. */
    private static final double TALL_M = 2.25;

    private static final double THICKEST_WALL_M = 0.5;
    /** How far a door or a wall may be from the room that it belongs to. */
    private static final double REACH_M = 0.5;

    private static final double TOUCHING_M = 0.05;

    private final ElementIndex elements;
    private final BodyIndex<SightTarget> joinery;
    private final BodyIndex<SightTarget> columns;
    private final boolean anyDoors;
    private @Nullable BodyIndex<SightTarget> stairs;
    private final Map<Body<SightTarget>, Geometry> silhouettes = new HashMap<>();
    private final Map<Double, Geometry> byLevel = new HashMap<>();
    private final Map<List<Double>, List<Geometry>> enclosures = new HashMap<>();

    Barriers(ElementIndex elements) {
        List<Body<SightTarget>> plates = elements.joinery();
        this.elements = elements;
        this.joinery = new BodyIndex<>(plates);
        this.columns = new BodyIndex<>(elements.gapFillersOf("IfcColumn", "IfcChimney"));
        this.anyDoors = plates.stream().anyMatch(plate -> part(plate).product().is("IfcDoor"));
    }

    Geometry at(double levelM) {
        return byLevel.computeIfAbsent(levelM, this::cut);
    }

    /** The areas that the barriers surround, once the gaps in them are closed up to this width. */
    List<Geometry> enclosures(double levelM, double gapM) {
        return enclosures.computeIfAbsent(
                List.of(levelM, gapM),
                unused -> Plans.enclosedBy(Plans.grown(at(levelM), gapM / 2)).stream()
                        .map(core -> Plans.grown(core, gapM / 2))
                        .toList());
    }

    private Geometry cut(double levelM) {
        Box band = Box.EVERYWHERE.between(levelM + LOW_M, levelM + HIGH_M);
        List<Geometry> parts = new ArrayList<>();
        for (Body<SightTarget> wall : elements.uprights().touching(band.between(levelM + EAVES_M, levelM + HIGH_M))) {
            double topM = wall.bounds().max().zM();
            if (topM > levelM + TALL_M || (topM > levelM + LOW_M && !isScreen(wall)) || carriesRoof(wall)) {
                parts.add(silhouette(wall));
            }
        }
        if (elements.uprights().touching(Box.EVERYWHERE).isEmpty()) {
            elements.opaqueUnclassified().touching(band).stream()
                    .filter(this::looksLikeWall)
                    .forEach(body -> parts.add(silhouette(body)));
        }
        joinery.touching(band).forEach(body -> parts.add(silhouette(body)));
        columns.touching(band).forEach(body -> parts.add(silhouette(body)));
        for (Body<SightTarget> sheet : elements.sheetsTouching(band.between(levelM, levelM + EAVES_M))) {
            for (Facet facet : sheet.bounds().max().zM() > levelM + LOW_M ? sheet.facets() : List.<Facet>of()) {
                if (facet.slopeDeg() > LEAST_ROOF_SLOPE_DEG && !facet.isUpright()) {
                    parts.add(Plans.between(facet, levelM - EAVES_M, levelM + EAVES_M));
                }
            }
        }
        return Plans.union(parts);
    }

    /** Sound passes over a cubicle's wall, which has nothing on top of it. */
    private boolean isScreen(Body<SightTarget> wall) {
        Point middle = wall.bounds().centre();
        double topM = wall.bounds().max().zM();
        Box above = new Box(middle, middle).between(topM + TOUCHING_M, topM + 2 * TOUCHING_M);
        List<Body<SightTarget>> carried = elements.uprights().touching(above);
        carried.addAll(elements.sheetsTouching(above));
        carried.addAll(joinery.touching(above.grown(REACH_M / 2)));
        return part(wall).product().is("IfcWall") && carried.isEmpty();
    }

    /** A knee wall. A dormer may stand over part of it, and the roof's boards may stop at its face. */
    private boolean carriesRoof(Body<SightTarget> wall) {
        Box box = wall.bounds();
        Point middle = box.centre();
        double topM = box.max().zM();
        double stepX = Math.max(REACH_M / 2, (box.max().xM() - box.min().xM()) / 3);
        double stepY = Math.max(REACH_M / 2, (box.max().yM() - box.min().yM()) / 3);
        List<Body<SightTarget>> sheets =
                elements.sheetsTouching(box.grown(REACH_M).between(topM - REACH_M, topM + 2 * REACH_M));
        for (int[] step : FloorLevels.MIDDLE_AND_CORNERS) {
            Point beside = new Point(middle.xM() + stepX * step[0], middle.yM() + stepY * step[1], 0);
            if (Overlay.probe(Frame.upward(beside, 0), sheets).stream()
                    .anyMatch(span -> span.exit().slopeDeg() > LEAST_ROOF_SLOPE_DEG
                            && span.nearM() < topM + 2 * REACH_M
                            && span.farM() > topM - REACH_M)) {
                return true;
            }
        }
        return false;
    }

    private boolean looksLikeWall(Body<SightTarget> body) {
        return body.bounds().heightM() > TALL_M
                && Plans.grown(silhouette(body), -THICKEST_WALL_M / 2).isEmpty();
    }

    private Geometry silhouette(Body<SightTarget> body) {
        return silhouettes.computeIfAbsent(body, Plans::silhouette);
    }

    /** Whether the model has doors at all. */
    boolean hasDoors() {
        return anyDoors;
    }

    /** Whether an element of this class, IfcDoor or IfcWindow, opens into an area. */
    boolean opensInto(String className, Polygon area, double floorM) {
        return joinery.touching(around(area, floorM)).stream()
                .anyMatch(body -> part(body).product().is(className)
                        && area.isWithinDistance(Plans.point(body.bounds().centre()), REACH_M));
    }

    boolean holdsStair(Polygon area, double floorM) {
        return hasStair(area, around(area, floorM));
    }

    /** Whether a stair comes up to an area from below. */
    boolean isReachedByStair(Polygon area, double floorM) {
        return hasStair(area, around(area, floorM).between(floorM - REACH_M, floorM));
    }

    private boolean hasStair(Polygon area, Box reach) {
        stairs = stairs != null ? stairs : new BodyIndex<>(elements.gapFillersOf("IfcStair", "IfcStairFlight"));
        return stairs.touching(reach).stream()
                .anyMatch(stair -> area.contains(Plans.point(stair.bounds().centre())));
    }

    /** The walls that run along an area. */
    List<Product> wallsOf(Polygon area, double floorM) {
        Geometry reach = Plans.grown(area, TOUCHING_M);
        return elements.uprights().touching(around(area, floorM)).stream()
                .filter(wall -> !part(wall).isJoinery()
                        && Plans.common(reach, silhouette(wall)).getLength() > 2 * REACH_M)
                .map(wall -> part(wall).product())
                .sorted()
                .toList();
    }

    /** The share of an area's edge that runs along a barrier. */
    double walledShare(Polygon area, double levelM) {
        Geometry rim = Plans.minus(Plans.grown(area, TOUCHING_M), area);
        return Plans.common(rim, at(levelM)).getArea() / rim.getArea();
    }

    private static Box around(Polygon area, double floorM) {
        Envelope plan = area.getEnvelopeInternal();
        return Box.around(new double[] {plan.getMinX(), plan.getMinY(), 0, plan.getMaxX(), plan.getMaxY(), 0})
                .grown(REACH_M)
                .between(floorM + 1, floorM + HIGH_M);
    }

    private static FabricElement part(Body<SightTarget> body) {
        return (FabricElement) body.owner();
    }
}
