package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.DuctNoise;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Box;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;

/** The sources, ducts and air terminals in the scene. */
record ServiceSolids(Shapes shapes, Places places) {
    /** For a part without a size, and one too thin to be seen. */
    private static final double THINNEST_M = 0.1;

    List<Solid> of(Assessment assessment) {
        List<Solid> solids = new ArrayList<>();
        for (SourceSummary source : assessment.sources()) {
            Point at = source.position();
            if (at != null && places.isNear(at)) {
                solids.add(marker(source, at));
            }
        }
        Set<Identity> marked =
                assessment.sources().stream().map(SourceSummary::identity).collect(Collectors.toSet());
        Map<Identity, Integer> roomsServed = roomsServed(assessment);
        for (DuctPart part : assessment.building().ducts().parts()) {
            Box bounds = part.bounds();
            if (bounds != null && places.isNear(bounds.centre()) && !marked.contains(part.identity())) {
                solids.add(duct(part, bounds, roomsServed.getOrDefault(part.identity(), Solid.Subject.NO_ROOM)));
            }
        }
        return solids;
    }

    private static Map<Identity, Integer> roomsServed(Assessment assessment) {
        Map<Identity, Integer> rooms = new HashMap<>();
        for (int room = 0; room < assessment.rooms().size(); room++) {
            DuctNoise noise = assessment.rooms().get(room).equipment().ducts();
            for (DuctNoise.Terminal terminal : noise == null ? List.<DuctNoise.Terminal>of() : noise.terminals()) {
                rooms.putIfAbsent(terminal.identity(), room);
            }
        }
        return rooms;
    }

    /** A length of duct follows its centre line; any other part is drawn as its bounds. */
    private Solid duct(DuctPart part, Box bounds, int room) {
        DuctPart.Section section = part.section();
        List<double[]> rings = part.lengthM() > 0
                ? shapes.bar(
                        part.axis().get(0),
                        part.axis().get(1),
                        Math.max(THINNEST_M, section.largerSideM()),
                        Math.max(THINNEST_M, section.smallerSideM()))
                : shapes.box(bounds.grown(Math.max(0, THINNEST_M - bounds.heightM()) / 2));
        Look look = switch (part.kind()) {
            case TERMINAL -> Look.TERMINAL;
            case FAN -> Look.SOURCE;
            default -> Look.DUCT;
        };
        String caption = Stream.of(part.identity().label(), section.text(), part.system())
                .filter(words -> !words.isBlank())
                .collect(Collectors.joining(", "));
        return new Solid(
                Solid.Kind.SERVICE,
                look,
                places.storeyAt(bounds.min().zM()),
                new Solid.Subject(room, part.identity(), caption),
                rings);
    }

    /** It grows with the building, so as to be seen when all of that is. */
    private Solid marker(SourceSummary source, Point at) {
        double radiusM = Math.max(0.2, Math.min(0.6, places.widthM() / 150));
        boolean hasData = source.data() != null;
        String caption = source.identity().label() + (hasData ? "" : ": no noise data");
        return new Solid(
                Solid.Kind.SERVICE,
                hasData ? Look.SOURCE : Look.SOURCE_WITHOUT_DATA,
                places.storey(source.room(), places.storeyAt(at.zM())),
                new Solid.Subject(places.room(source.room()), source.identity(), caption),
                shapes.post(at, 8, radiusM, 2 * radiusM));
    }
}
