package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Box;
import org.raincheck.building.Room;
import org.raincheck.building.Storey;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Overlay;
import org.raincheck.ifc.overlay.Span;

/** Finds the spaces that are not where their rooms are: off their storey, or across one another. */
final class SpacePlaces {
    private static final double FLOOR_ZONE_M = 0.6;
    private static final double LEAST_STOREY_M = 2;
    /** Rooms that share less of the smaller one are drawn inexactly. With more than the second, it lies within the other. */
    private static final double INEXACT_SHARE = 0.2;

    private static final double WITHIN_SHARE = 0.9;

    private final List<Space> spaces;
    private final BodyIndex<SightTarget> index;
    private final Storeys storeys;
    private final ElementIndex elements;

    SpacePlaces(List<Space> spaces, BodyIndex<SightTarget> index, Storeys storeys, ElementIndex elements) {
        this.spaces = spaces;
        this.index = index;
        this.storeys = storeys;
        this.elements = elements;
    }

    /** A space may just as well be assigned to the wrong storey, so its place is doubted only on further evidence. */
    void markOffStorey() {
        Map<Space, Diagnostic> misplaced = new HashMap<>();
        Map<Storey, Boolean> deserted = new HashMap<>();
        for (Space space : spaces) {
            Body<SightTarget> body = space.body();
            if (body != null && space.kind() == Room.Kind.ROOM && isOff(space, body.bounds())) {
                boolean wrong = !standsOnFloor(body)
                        || sharedM2(space, body).entrySet().stream()
                                .anyMatch(other -> !other.getKey().storey().equals(space.storey())
                                        && other.getValue()
                                                > INEXACT_SHARE * space.shape().planM2())
                        || deserted.computeIfAbsent(space.storey(), this::isDeserted);
                Diagnostic finding = SpaceDiagnostics.offStorey(
                        space.identity(), space.storey(), body.bounds().min().zM(), wrong);
                if (wrong) {
                    misplaced.put(space, finding);
                } else {
                    space.note(finding);
                }
            }
        }
        misplaced.forEach(Space::markMisplaced);
    }

    private boolean isOff(Space space, Box bounds) {
        double levelM = space.storey().elevationM();
        double floorM = bounds.min().zM();
        boolean below = floorM < levelM - LEAST_STOREY_M && bounds.max().zM() < levelM + LEAST_STOREY_M;
        return below || (floorM > levelM + LEAST_STOREY_M && !storeys.at(floorM).equals(space.storey()));
    }

    private boolean standsOnFloor(Body<SightTarget> body) {
        double floorM = body.bounds().min().zM();
        return elements.sheetsTouching(body.bounds().between(floorM - FLOOR_ZONE_M, floorM + FLOOR_ZONE_M)).stream()
                .anyMatch(sheet -> Math.abs(sheet.bounds().max().zM() - floorM) < FLOOR_ZONE_M);
    }

    /** Whether walls stand on a storey, while no space does. */
    private boolean isDeserted(Storey storey) {
        Predicate<Box> onLevel =
                box -> Math.abs(box.min().zM() - storey.elevationM()) < FLOOR_ZONE_M && box.heightM() > LEAST_STOREY_M;
        return spaces.stream().map(Space::bounds).noneMatch(box -> box != null && onLevel.test(box))
                && elements.uprights().touching(Box.EVERYWHERE).stream()
                        .anyMatch(wall -> onLevel.test(wall.bounds())
                                && storey.equals(storeys.holding(((FabricElement) wall.owner()).product())));
    }

    /** Of rooms on one floor. A room that reaches into the one above is cut off there instead. */
    List<Diagnostic> overlapsOf(Space space) {
        Body<SightTarget> body = space.body();
        List<Diagnostic> found = new ArrayList<>();
        if (body != null && space.kind() == Room.Kind.ROOM) {
            sharedM2(space, body).forEach((other, sharedM2) -> {
                double smallerM2 =
                        Math.min(space.shape().planM2(), other.shape().planM2());
                boolean crossing = sharedM2 < WITHIN_SHARE * smallerM2;
                if (sharedM2 > INEXACT_SHARE * smallerM2
                        && (crossing || sharedM2 >= WITHIN_SHARE * space.shape().planM2())) {
                    found.add(SpaceDiagnostics.overlap(space.identity(), other.identity(), sharedM2, crossing));
                }
            });
        }
        found.sort(Comparator.comparing(Diagnostic::severity).thenComparing(Diagnostic::finding));
        return found.isEmpty() ? found : found.subList(0, 1);
    }

    private Map<Space, Double> sharedM2(Space space, Body<SightTarget> body) {
        List<Body<SightTarget>> others = index.touching(body.bounds().grown(-FLOOR_ZONE_M / 2));
        others.removeIf(other -> other.owner() == space
                || ((Space) other.owner()).kind() != Room.Kind.ROOM
                || Math.abs(other.bounds().min().zM() - body.bounds().min().zM()) > SkyLineReader.HEADROOM_M);
        Map<Space, Double> shared = new HashMap<>();
        for (Cell<SightTarget> cell :
                others.isEmpty() ? List.<Cell<SightTarget>>of() : Overlay.split(body.planFrame(), body, others)) {
            for (Span<SightTarget> span : cell.others()) {
                if (span.overlapM(cell.own().get(0)) > SkyLineReader.HEADROOM_M) {
                    shared.merge((Space) span.owner(), cell.areaM2(), Double::sum);
                }
            }
        }
        return shared;
    }
}
