package org.raincheck.report.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.raincheck.building.Box;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Point;
import org.raincheck.building.Storey;

/**
 * A part of the ventilation, as a plan shows it.
 *
 * @param line the two ends of a duct's centre line; for any other part, its middle twice
 * @param widthM that of a duct, or the side of the square that stands for another part
 */
public record DuctMark(DuctPart part, List<Point> line, double widthM) {
    /** Below a storey's level by no more than this, a duct lies in its floor. */
    private static final double IN_FLOOR_M = 0.1;

    private static final double SMALLEST_M = 0.1;
    private static final double LARGEST_FITTING_M = 1;

    /** Those of each storey, terminals last. A fan has its mark as a source. */
    static Map<Storey, List<DuctMark>> byStorey(DuctNetwork ducts, Collection<Storey> storeys) {
        NavigableMap<Double, Storey> byLevel = new TreeMap<>();
        storeys.forEach(storey -> byLevel.put(storey.elevationM(), storey));
        Map<Storey, List<DuctMark>> marks = new HashMap<>();
        for (DuctPart part : ducts.parts()) {
            Box bounds = part.bounds();
            if (bounds != null && part.kind() != DuctPart.Kind.FAN && !byLevel.isEmpty()) {
                Storey storey = Objects.requireNonNullElse(
                                byLevel.floorEntry(bounds.centre().zM() + IN_FLOOR_M), byLevel.firstEntry())
                        .getValue();
                marks.computeIfAbsent(storey, unused -> new ArrayList<>()).add(of(part, bounds));
            }
        }
        marks.values().forEach(own -> own.sort(Comparator.comparing(DuctMark::isTerminal)));
        return marks;
    }

    public boolean isTerminal() {
        return part.kind() == DuctPart.Kind.TERMINAL;
    }

    private static DuctMark of(DuctPart part, Box bounds) {
        double narrowM = Math.min(
                bounds.max().xM() - bounds.min().xM(),
                bounds.max().yM() - bounds.min().yM());
        return part.axis().isEmpty()
                ? new DuctMark(
                        part,
                        List.of(bounds.centre(), bounds.centre()),
                        Math.max(SMALLEST_M, Math.min(LARGEST_FITTING_M, narrowM)))
                : new DuctMark(
                        part,
                        part.axis(),
                        Math.max(SMALLEST_M, Math.min(part.section().largerSideM(), narrowM)));
    }
}
