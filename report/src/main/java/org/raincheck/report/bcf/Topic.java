package org.raincheck.report.bcf;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.noise.NoiseKind;
import org.raincheck.report.schedule.Rooms;

/** One failing room, and what makes it fail. */
record Topic(String guid, RoomResult room) {
    private static final double LOUDEST_SHARE_PERCENT = 90;
    private static final double LOUDEST_WITHIN_DB = 10;

    List<NoiseKind> failing() {
        return Stream.of(NoiseKind.values()).filter(this::fails).toList();
    }

    boolean fails(NoiseKind kind) {
        return room.rating(kind).verdict() == Verdict.FAIL;
    }

    /** The fewest surfaces that make nine tenths of a failing rain noise. */
    List<RainSurface> loudestSurfaces() {
        List<RainSurface> surfaces = fails(NoiseKind.RAIN) ? room.rain().surfaces() : List.of();
        double[] shares = Rooms.sharesPercent(surfaces);
        int count = 0;
        for (double sum = 0; count < shares.length && sum < LOUDEST_SHARE_PERCENT; count++) {
            sum += shares[count];
        }
        return surfaces.subList(0, count);
    }

    /** The sources of a failing equipment noise that are within 10 dB of the loudest. */
    List<SourceSummary> loudestSources() {
        List<EquipmentResult.Contribution> sources =
                fails(NoiseKind.EQUIPMENT) ? room.equipment().sources() : List.of();
        double loudestDbA = sources.stream().mapToDouble(Topic::levelDbA).max().orElse(0);
        return sources.stream()
                .filter(source -> levelDbA(source) > loudestDbA - LOUDEST_WITHIN_DB)
                .map(EquipmentResult.Contribution::source)
                .toList();
    }

    Set<Identity> loudestElements() {
        Set<Identity> elements = new LinkedHashSet<>();
        loudestSurfaces().forEach(surface -> elements.add(surface.element().identity()));
        loudestSources().forEach(source -> elements.add(source.identity()));
        return elements;
    }

    private static double levelDbA(EquipmentResult.Contribution source) {
        Double levelDbA = source.levelDbA();
        return levelDbA == null ? Double.NEGATIVE_INFINITY : levelDbA;
    }
}
