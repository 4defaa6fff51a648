package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Frame;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Span;
import org.raincheck.ifc.rooms.Column.State;

/** Finds what lies above one space. It looks in widening steps, and most rooms are settled by the first. */
final class RoofSurvey {
    /** The next storey's floor starts within this height of a room's top. */
    private static final double NEXT_STOREY_M = 3;

    private static final double THICKEST_WALL_M = 0.7;

    private final Space space;
    private final Body<Thing> body;
    private final Fabric fabric;
    private final BodyIndex<Thing> spaces;
    private final Frame frame;
    private final Box plan;
    private final Set<Space> reliesOn = new HashSet<>();
    private Judgements judgements = new Judgements();
    private List<Cell<Thing>> cells = List.of();

    RoofSurvey(Space space, Body<Thing> body, Fabric fabric, BodyIndex<Thing> spaces) {
        this.space = space;
        this.body = body;
        this.fabric = fabric;
        this.spaces = spaces;
        this.frame = body.planFrame();
        this.plan = body.bounds().grown(-1e-3).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    Cover run(Compass compass) {
        Box nextStorey = above(body.bounds().max().zM() + NEXT_STOREY_M);
        if (hasStorey(spacesIn(nextStorey)) && look(sheetsAndSpaces(nextStorey)).isDry()) {
            return new Cover(List.of(), 0, reliesOn, List.of());
        }
        Box sky = above(Double.POSITIVE_INFINITY);
        List<Body<Thing>> bodies = sheetsAndSpaces(sky);
        bodies.addAll(fabric.glazedSpares().touching(sky));
        // Only beside a space upstairs does a wall keep the rain off; elsewhere it is a mere parapet.
        if (hasStorey(spacesIn(nextStorey.grown(THICKEST_WALL_M)))) {
            bodies.addAll(wallsAbove(nextStorey));
        }
        Coverage coverage = look(bodies);
        if (coverage.hasHole() && bodies.addAll(fabric.opaqueSpares().touching(sky))) {
            coverage = look(bodies);
        }
        if (coverage.hasHole() && coverage.openShare() < 0.5) {
            addMissing(fabric.uprights().touching(nextStorey), bodies);
            bodies.addAll(fabric.plugs().touching(sky));
            coverage = look(bodies);
        }
        return coverage.isDry() ? new Cover(List.of(), 0, reliesOn, List.of()) : cover(coverage, compass);
    }

    private Cover cover(Coverage coverage, Compass compass) {
        List<Column> wet = coverage.wet();
        List<RoofPatch> patches = Patches.of(wet, coverage.joints(), compass);
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (coverage.hasHole()) {
            Point inHole = coverage.hole().innerPoint(body.bounds().max().zM());
            Part holed = fabric.withEmptyOpeningAt(inHole, above(Double.POSITIVE_INFINITY));
            diagnostics.add(Findings.unroofed(space.product(), coverage, holed));
        }
        diagnostics.addAll(judgements.findings(space, wet));
        diagnostics.addAll(fabric.doubts().over(space, body.bounds(), patches, coverage.hasHole()));
        return new Cover(patches, coverage.openShare(), reliesOn, diagnostics);
    }

    private static void addMissing(List<Body<Thing>> more, List<Body<Thing>> bodies) {
        Set<Body<Thing>> present = new HashSet<>(bodies);
        for (Body<Thing> other : more) {
            if (!present.contains(other)) {
                bodies.add(other);
            }
        }
    }

    private Box above(double topM) {
        return plan.between(body.bounds().min().zM() + 1e-3, topM);
    }

    private List<Body<Thing>> sheetsAndSpaces(Box box) {
        List<Body<Thing>> bodies = fabric.sheetsTouching(box);
        bodies.addAll(spacesIn(box));
        return bodies;
    }

    private List<Body<Thing>> spacesIn(Box box) {
        List<Body<Thing>> found = new ArrayList<>();
        for (Body<Thing> other : spaces.touching(box)) {
            if (other.bounds().min().zM() > body.bounds().min().zM() + 0.05) {
                found.add(other);
            }
        }
        return found;
    }

    private List<Body<Thing>> wallsAbove(Box box) {
        List<Body<Thing>> walls = new ArrayList<>();
        for (Body<Thing> wall : fabric.uprights().touching(box)) {
            if (wall.bounds().max().zM() > body.bounds().max().zM() + Columns.HEADROOM_M) {
                walls.add(wall);
            }
        }
        return walls;
    }

    private boolean hasStorey(List<Body<Thing>> others) {
        for (Body<Thing> other : others) {
            if (other.owner() instanceof Space upstairs
                    && upstairs.isStorey()
                    && other.bounds().max().zM() > body.bounds().max().zM() + 0.05) {
                reliesOn.add(upstairs);
                return true;
            }
        }
        return false;
    }

    private Coverage look(List<Body<Thing>> bodies) {
        cells = Overlay.split(frame, body, bodies, plan);
        List<Column> columns = read(Set.of(), Set.of());
        Set<Part> rainedOn = rainedOn(columns);
        Set<Part> rafts = Rafts.among(cells);
        if (!rainedOn.isEmpty() || !rafts.isEmpty()) {
            columns = read(rainedOn, rafts);
        }
        for (Part raft : rafts) {
            judgements.raft(raft);
        }
        for (Column column : columns) {
            if (column.state() == State.DRY && column.other() != null) {
                reliesOn.add(column.other());
            }
            if (column.through() != null) {
                reliesOn.add(column.through());
            }
        }
        return new Coverage(columns);
    }

    private List<Column> read(Set<Part> rainedOn, Set<Part> rafts) {
        judgements = new Judgements();
        Columns reader = new Columns(rainedOn, rafts, judgements);
        List<Column> columns = new ArrayList<>(cells.size());
        for (Cell<Thing> cell : cells) {
            columns.add(reader.read(cell));
        }
        return columns;
    }

    /** The elements that are partly covered by others, but have a good third of their area here in the open. */
    private static Set<Part> rainedOn(List<Column> columns) {
        Map<Part, double[]> openAndAllM2 = new HashMap<>();
        for (Column column : columns) {
            for (Span<Part> span : column.stack()) {
                double[] areas = openAndAllM2.computeIfAbsent(span.owner(), part -> new double[2]);
                areas[0] += span.owner() == column.top().owner() ? column.areaM2() : 0;
                areas[1] += column.areaM2();
            }
        }
        Set<Part> parts = new HashSet<>();
        for (Map.Entry<Part, double[]> entry : openAndAllM2.entrySet()) {
            double[] areas = entry.getValue();
            if (areas[0] > areas[1] / 3 && areas[0] < areas[1]) {
                parts.add(entry.getKey());
            }
        }
        return parts;
    }
}
