package org.raincheck.report.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.building.Storey;

/**
 * What the plan of one storey shows.
 *
 * @param rooms those with an outline, in drawing order: the largest first, and of equals the worst last
 * @param sources those with a position
 * @param ducts those that lie within the extent
 * @param extent around the rooms and the sources
 */
public record StoreyPlan(
        Storey storey, List<RoomResult> rooms, List<SourceSummary> sources, List<DuctMark> ducts, Extent extent) {
    private record Drawn(RoomResult room, Extent extent) {
        long wholeAreaM2() {
            return Math.round(extent.widthM() * extent.heightM());
        }
    }

    /** The storeys that have a room to draw, from the lowest up. */
    public static List<StoreyPlan> of(Assessment assessment) {
        Map<Storey, List<Drawn>> rooms = new LinkedHashMap<>();
        for (RoomResult room : assessment.rooms()) {
            Extent extent = Extent.of(room.room().outline());
            if (extent.hasArea()) {
                rooms.computeIfAbsent(room.room().storey(), storey -> new ArrayList<>())
                        .add(new Drawn(room, extent));
            }
        }
        Map<Storey, List<DuctMark>> ducts =
                DuctMark.byStorey(assessment.building().ducts(), rooms.keySet());
        return rooms.entrySet().stream()
                .map(storey -> plan(
                        storey.getKey(),
                        storey.getValue(),
                        assessment.sources(),
                        ducts.getOrDefault(storey.getKey(), List.of())))
                .sorted(Comparator.comparingDouble(plan -> plan.storey().elevationM()))
                .toList();
    }

    private static StoreyPlan plan(
            Storey storey, List<Drawn> drawn, List<SourceSummary> allSources, List<DuctMark> allDucts) {
        drawn.sort(Comparator.comparingLong(Drawn::wholeAreaM2)
                .thenComparing(room -> room.room().verdict())
                .reversed());
        Extent extent = drawn.stream().map(Drawn::extent).reduce(Extent.EMPTY, Extent::union);
        // A source that was placed far from the building would shrink the plan to a dot.
        double reachM = Math.max(extent.widthM(), extent.heightM()) * 1.5;
        Extent whole = extent;
        List<SourceSummary> sources = new ArrayList<>();
        for (SourceSummary source : allSources) {
            Point at = source.position();
            if (at != null
                    && source.storey().equals(storey.name())
                    && Math.hypot(at.xM() - extent.centreXM(), at.yM() - extent.centreYM()) < reachM) {
                sources.add(source);
                whole = whole.union(new Extent(at.xM(), at.yM(), at.xM(), at.yM()));
            }
        }
        Box frame = new Box(new Point(whole.minXM(), whole.minYM(), 0), new Point(whole.maxXM(), whole.maxYM(), 0))
                .grown(1)
                .between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        List<DuctMark> ducts = allDucts.stream()
                .filter(duct -> duct.line().stream().anyMatch(frame::holds))
                .toList();
        return new StoreyPlan(storey, drawn.stream().map(Drawn::room).toList(), List.copyOf(sources), ducts, whole);
    }
}
