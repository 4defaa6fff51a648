package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Box;
import org.raincheck.building.Element.Kind;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.StackItem;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Body;

/** The sheets whose shape is missing or could not be read, and the rooms that each may lie above. */
final class UnreadableRoofs {
    /** A rooflight's placement may be at its corner. */
    private static final double ROOFLIGHT_REACH_M = 1;

    private static final int MOST_TOLD_PER_ROOM = 3;

    private final Storeys storeys;
    private final List<Suspect> suspects = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /**
     * @param problem null if it simply has no shape
     * @param place null if it could be anywhere
     */
    private record Suspect(
            FabricElement part,
            @Nullable String problem,
            @Nullable Box place) {}

    UnreadableRoofs(Storeys storeys) {
        this.storeys = storeys;
    }

    void consider(FabricElement part, @Nullable Body<SightTarget> body) {
        Product product = part.product();
        String problem = product.shapeProblem();
        boolean roof = part.classification().kind() == Kind.ROOF
                || part.classification().isRooflight();
        if (problem != null) {
            diagnostics.add(SurveyDiagnostics.unreadable(product, problem));
            Box guess = product.shape().bounds();
            // A mere point is the placement, which says nothing of the extent.
            Box place = guess == null || guess.widthM() < 0.1 ? null : guess;
            if (mayBeWetted(part, body, place)) {
                suspects.add(new Suspect(part, problem, place != null ? place : guessedPlace(part)));
            }
        } else if (body == null && roof && !hasBodyWithin(product, 0)) {
            diagnostics.add(SurveyDiagnostics.shapeless(product));
            suspects.add(new Suspect(part, null, guessedPlace(part)));
        }
    }

    /** Leaving out a ceiling errs on the loud side, and an ordinary window or door is in a wall. */
    private static boolean mayBeWetted(FabricElement part, @Nullable Body<SightTarget> body, @Nullable Box place) {
        if (part.role() != ElementRole.SHEET
                || part.classification().kind() == Kind.CEILING
                || part.product().predefinedType().equals("FLOORING")) {
            return false;
        }
        if (body != null || !part.isJoinery() || part.classification().isRooflight()) {
            return true;
        }
        return place != null
                && place.heightM()
                        < 2
                                * Math.min(
                                        place.max().xM() - place.min().xM(),
                                        place.max().yM() - place.min().yM());
    }

    private static boolean hasBodyWithin(Product whole, int depth) {
        for (Product part : whole.parts()) {
            if (part.hasBody() || (depth < 4 && hasBodyWithin(part, depth + 1))) {
                return true;
            }
        }
        return false;
    }

    /** A rooflight is small and near its placement, unless that was left at the origin of its storey. */
    private static @Nullable Box guessedPlace(FabricElement part) {
        Point position = part.product().is("IfcWindow") ? part.product().position() : null;
        Product storey = part.product().storey();
        Point origin = storey == null ? null : storey.position();
        return position == null
                        || origin == null
                        || Math.hypot(position.xM() - origin.xM(), position.yM() - origin.yM()) < 1e-3
                ? null
                : new Box(position, position)
                        .grown(ROOFLIGHT_REACH_M)
                        .between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** For a room that the rain reaches, or that has a hole above it. */
    List<Diagnostic> over(Space space, Box room, List<RoofPatch> patches, boolean hasHole) {
        List<Diagnostic> found = new ArrayList<>();
        if (patches.isEmpty() && !hasHole) {
            return found;
        }
        Box sky =
                room.grown(-0.05).between(room.min().zM() + Math.min(1, room.heightM() / 2), Double.POSITIVE_INFINITY);
        for (Suspect suspect : suspects) {
            Product element = suspect.part.product();
            boolean above = suspect.place != null
                    ? suspect.place.touches(sky)
                    : suspect.part.classification().kind() == Kind.ROOF || storeys.mayLieAbove(element, room);
            // An empty IfcRoof beside the slabs that are the roof is a common leftover.
            boolean leftover = suspect.problem == null
                    && !suspect.part.classification().isRooflight()
                    && !hasHole
                    && allRoofed(patches);
            if (above && !leftover && found.size() < MOST_TOLD_PER_ROOM) {
                found.add(
                        suspect.problem == null
                                ? SurveyDiagnostics.shapelessAbove(space.identity(), element)
                                : SurveyDiagnostics.unreadableAbove(space.identity(), element, suspect.problem));
            }
        }
        return found;
    }

    private static boolean allRoofed(List<RoofPatch> patches) {
        for (RoofPatch patch : patches) {
            boolean roofed = patch.isGlazed();
            for (StackItem item : patch.stack()) {
                roofed |= item.element().kind() == Kind.ROOF;
            }
            if (!roofed) {
                return false;
            }
        }
        return true;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
