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
import org.raincheck.ifc.rooms.SkyLine.State;

/** Finds what lies above one space. It looks in widening steps, and most rooms are settled by the first. */
final class RoofSurvey {
    /** The next storey's floor starts within this height of a room's top. */
    private static final double NEXT_STOREY_M = 3;

    private static final double THICKEST_WALL_M = 0.7;
    /** A space that is too large by less than this share is only drawn inexactly. */
    private static final double INEXACT_SHARE = 0.02;

    private final Space space;
    private final Body<SightTarget> body;
    private final ElementIndex elements;
    private final BodyIndex<SightTarget> spaces;
    private final Frame frame;
    private final Box plan;
    private final Set<Space> reliesOn = new HashSet<>();
    private RoofReadingNotes notes = new RoofReadingNotes();
    private List<Cell<SightTarget>> cells = List.of();
    private double airShare = 1;

    RoofSurvey(Space space, Body<SightTarget> body, ElementIndex elements, BodyIndex<SightTarget> spaces) {
        this.space = space;
        this.body = body;
        this.elements = elements;
        this.spaces = spaces;
        this.frame = body.planFrame();
        this.plan = body.bounds().grown(-1e-3).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    RoofCover run(Compass compass) {
        Box nextStorey = above(body.bounds().max().zM() + NEXT_STOREY_M);
        if (hasStorey(spacesIn(nextStorey)) && look(sheetsAndSpaces(nextStorey)).isDry()) {
            return new RoofCover(List.of(), 0, airShare, reliesOn, List.of());
        }
        Box sky = above(Double.POSITIVE_INFINITY);
        List<Body<SightTarget>> bodies = sheetsAndSpaces(sky);
        bodies.addAll(elements.glazedUnclassified().touching(sky));
        // Only beside a space upstairs does a wall keep the rain off; elsewhere it is a mere parapet.
        if (hasStorey(spacesIn(nextStorey.grown(THICKEST_WALL_M)))) {
            bodies.addAll(wallsAbove(nextStorey));
        }
        SliverFilter slivers = look(bodies);
        if (slivers.hasHole() && bodies.addAll(elements.opaqueUnclassified().touching(sky))) {
            slivers = look(bodies);
        }
        if (slivers.hasSlot() && slivers.openShare() < 0.5) {
            addMissing(elements.uprights().touching(nextStorey), bodies);
            bodies.addAll(elements.gapFillers().touching(sky));
            slivers = look(bodies);
        }
        return slivers.isDry() ? new RoofCover(List.of(), 0, airShare, reliesOn, List.of()) : cover(slivers, compass);
    }

    private RoofCover cover(SliverFilter slivers, Compass compass) {
        List<SkyLine> wet = slivers.wet();
        List<RoofPatch> patches = RoofPatches.of(wet, slivers.joints(), compass);
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (slivers.hasHole()) {
            Point inHole = slivers.hole().innerPoint(body.bounds().max().zM());
            FabricElement holed = elements.withEmptyOpeningAt(inHole, above(Double.POSITIVE_INFINITY));
            diagnostics.add(SurveyDiagnostics.unroofed(space.identity(), slivers, holed));
        }
        diagnostics.addAll(notes.findings(space, wet));
        diagnostics.addAll(elements.strayRooflights().over(space.identity(), body.bounds()));
        diagnostics.addAll(elements.unreadableRoofs().over(space, body.bounds(), patches, slivers.hasHole()));
        return new RoofCover(patches, slivers.openShare(), airShare, reliesOn, diagnostics);
    }

    private static void addMissing(List<Body<SightTarget>> more, List<Body<SightTarget>> bodies) {
        Set<Body<SightTarget>> present = new HashSet<>(bodies);
        for (Body<SightTarget> other : more) {
            if (!present.contains(other)) {
                bodies.add(other);
            }
        }
    }

    private Box above(double topM) {
        return plan.between(body.bounds().min().zM() + 1e-3, topM);
    }

    private List<Body<SightTarget>> sheetsAndSpaces(Box box) {
        List<Body<SightTarget>> bodies = elements.sheetsTouching(box);
        bodies.addAll(spacesIn(box));
        return bodies;
    }

    private List<Body<SightTarget>> spacesIn(Box box) {
        List<Body<SightTarget>> found = new ArrayList<>();
        for (Body<SightTarget> other : spaces.touching(box)) {
            if (other.bounds().min().zM() > body.bounds().min().zM() + 0.05) {
                found.add(other);
            }
        }
        return found;
    }

    private List<Body<SightTarget>> wallsAbove(Box box) {
        List<Body<SightTarget>> walls = new ArrayList<>();
        for (Body<SightTarget> wall : elements.uprights().touching(box)) {
            if (wall.bounds().max().zM() > body.bounds().max().zM() + SkyLineReader.HEADROOM_M) {
                walls.add(wall);
            }
        }
        return walls;
    }

    private boolean hasStorey(List<Body<SightTarget>> others) {
        for (Body<SightTarget> other : others) {
            if (other.owner() instanceof Space upstairs
                    && upstairs.isStorey()
                    && other.bounds().max().zM() > body.bounds().max().zM() + 0.05) {
                reliesOn.add(upstairs);
                return true;
            }
        }
        return false;
    }

    private SliverFilter look(List<Body<SightTarget>> bodies) {
        cells = Overlay.split(frame, body, bodies, plan);
        List<SkyLine> lines = read(Set.of(), Set.of());
        Set<FabricElement> rainedOn = rainedOn(lines);
        Set<FabricElement> rafts = CeilingRafts.among(cells);
        if (!rainedOn.isEmpty() || !rafts.isEmpty()) {
            lines = read(rainedOn, rafts);
        }
        for (FabricElement raft : rafts) {
            notes.raft(raft);
        }
        for (SkyLine line : lines) {
            if (line.state() == State.DRY && line.other() != null) {
                reliesOn.add(line.other());
            }
            if (line.through() != null) {
                reliesOn.add(line.through());
            }
        }
        SliverFilter slivers = new SliverFilter(lines);
        airShare = space.product() == null ? 1 : airShare(slivers.lines());
        return slivers;
    }

    /** A space may be drawn up through its roof, or into the room above. The lines are those of the cells. */
    private double airShare(List<SkyLine> lines) {
        double drawnM3 = 0;
        double airM3 = 0;
        for (int i = 0; i < cells.size(); i++) {
            double lidM = lines.get(i).lidM();
            for (Span<SightTarget> own : cells.get(i).own()) {
                drawnM3 += cells.get(i).areaM2() * own.lengthM();
                airM3 += cells.get(i).areaM2() * Math.max(0, Math.min(own.farM(), lidM) - own.nearM());
            }
        }
        return airM3 > 0 && airM3 < (1 - INEXACT_SHARE) * drawnM3 ? airM3 / drawnM3 : 1;
    }

    private List<SkyLine> read(Set<FabricElement> rainedOn, Set<FabricElement> rafts) {
        notes = new RoofReadingNotes();
        SkyLineReader reader = new SkyLineReader(rainedOn, rafts, notes);
        List<SkyLine> lines = new ArrayList<>(cells.size());
        for (Cell<SightTarget> cell : cells) {
            lines.add(reader.read(cell));
        }
        return lines;
    }

    /** The elements that are partly covered by others, but have a good third of their area here in the open. */
    private static Set<FabricElement> rainedOn(List<SkyLine> lines) {
        Map<FabricElement, double[]> openAndAllM2 = new HashMap<>();
        for (SkyLine line : lines) {
            for (Span<FabricElement> span : line.stack()) {
                double[] areas = openAndAllM2.computeIfAbsent(span.owner(), part -> new double[2]);
                areas[0] += span.owner() == line.top().owner() ? line.areaM2() : 0;
                areas[1] += line.areaM2();
            }
        }
        Set<FabricElement> parts = new HashSet<>();
        for (Map.Entry<FabricElement, double[]> entry : openAndAllM2.entrySet()) {
            double[] areas = entry.getValue();
            if (areas[0] > areas[1] / 3 && areas[0] < areas[1]) {
                parts.add(entry.getKey());
            }
        }
        return parts;
    }
}
