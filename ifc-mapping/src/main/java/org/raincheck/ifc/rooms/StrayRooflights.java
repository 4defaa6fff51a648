package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;

/** The rooflights that are set into nothing, and the rooms that each may belong over. */
final class StrayRooflights {
    private static final double REACH_M = 1;
    private static final int MOST_TOLD_PER_ROOM = 3;

    private final List<Stray> strays = new ArrayList<>();

    /** @param place null if it could belong anywhere */
    private record Stray(
            Product rooflight, String how, @Nullable Box place) {}

    StrayRooflights(
            List<Body<SightTarget>> lying,
            List<Body<SightTarget>> standing,
            BodyIndex<SightTarget> sheets,
            Supplier<BodyIndex<SightTarget>> walls) {
        for (Body<SightTarget> body : lying) {
            Box near = body.bounds().grown(REACH_M);
            if (isRooflight(body) && !touchesFabric(sheets, near) && !touchesFabric(walls.get(), near)) {
                strays.add(new Stray(product(body), "lies far from any roof", null));
            }
        }
        for (Body<SightTarget> body : standing) {
            Box box = body.bounds();
            if (isRooflight(body)
                    && !touchesFabric(walls.get(), new Box(box.centre(), box.centre()).grown(REACH_M / 4))) {
                boolean nearRoof = touchesFabric(sheets, box.grown(REACH_M));
                strays.add(new Stray(
                        product(body),
                        "stands upright, and in no wall",
                        nearRoof
                                ? box.grown(box.heightM())
                                        .between(
                                                Double.NEGATIVE_INFINITY,
                                                box.max().zM())
                                : null));
            }
        }
    }

    private static boolean isRooflight(Body<SightTarget> body) {
        return ((FabricElement) body.owner()).isRooflightUnit();
    }

    private static Product product(Body<SightTarget> body) {
        return ((FabricElement) body.owner()).product();
    }

    private static boolean touchesFabric(BodyIndex<SightTarget> index, Box box) {
        return index.touching(box).stream().anyMatch(body -> !isRooflight(body));
    }

    /** For a room that the rain reaches. */
    List<Diagnostic> over(Identity room, Box bounds) {
        return strays.stream()
                .filter(stray -> stray.place == null || stray.place.touches(bounds))
                .limit(MOST_TOLD_PER_ROOM)
                .map(stray -> SurveyDiagnostics.misplacedRooflight(room, stray.rooflight, stray.how))
                .toList();
    }
}
