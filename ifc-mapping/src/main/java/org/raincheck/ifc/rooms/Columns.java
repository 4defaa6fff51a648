package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Element;
import org.raincheck.building.Room;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Span;

/** Reads what a vertical line meets on its way from a room's floor to the sky. */
final class Columns {
    /** Less than this is no storey: what lies lower in a room is a platform, not its lid. */
    static final double HEADROOM_M = 1.5;

    private static final double TOLERANCE_M = 0.05;

    /** How far above the bottom of a space its floor slab may start. */
    private static final double FLOOR_ZONE_M = 0.5;

    /** A wider gap over a roof may be open air. */
    private static final double CANOPY_GAP_M = 1;

    /** The same over a roof that is known to be in the open nearby. */
    private static final double EAVES_GAP_M = 0.3;

    /** An unclassified object deeper than this is a machine or a massing block. */
    private static final double THICKEST_SPARE_M = 1;

    /** Less than this is a lining rather than a floor. */
    private static final double THINNEST_FLOOR_M = 0.05;

    private final Set<Part> rainedOn;
    private final Set<Part> rafts;
    private final Judgements judgements;

    /**
     * @param rainedOn elements that are largely in the open over this room, so that what is over the rest is a canopy
     * @param rafts ceilings that hang free in the room
     */
    Columns(Set<Part> rainedOn, Set<Part> rafts, Judgements judgements) {
        this.rainedOn = rainedOn;
        this.rafts = rafts;
        this.judgements = judgements;
    }

    Column read(Cell<Thing> cell) {
        List<Span<Part>> stack = overhead(cell, false);
        double skyM = skyM(cell, stack);
        Space through = null;
        Space roofless = null;
        for (Span<Thing> span : cell.others()) {
            if (span.owner() instanceof Space space && isUpstairs(span, cell) && span.nearM() < skyM) {
                if (space.shields()
                        && hasFloor(span, space.isUnoccupied(), stack)
                        && (!space.hasHole() || hasLid(span, stack))) {
                    return new Column(cell.region(), Column.State.DRY, List.of(), null, space);
                }
                roofless = space.isRooflessRoom() ? space : roofless;
                through = through == null && space.isIndoors() ? space : through;
            }
        }
        if (isUnderWall(cell)) {
            return Column.of(cell.region(), Column.State.DRY);
        }
        stack = buildUp(cell, stack, skyM);
        if (stack.isEmpty()) {
            stack = buildUp(cell, overhead(cell, true), Double.POSITIVE_INFINITY);
        }
        if (stack.isEmpty()) {
            return Column.of(cell.region(), isPlugged(cell) ? Column.State.PLUGGED : Column.State.OPEN);
        }
        return new Column(cell.region(), Column.State.WET, stack, under(stack, through, cell), roofless);
    }

    private List<Span<Part>> overhead(Cell<Thing> cell, boolean withSpares) {
        List<Span<Part>> spans = new ArrayList<>();
        for (Span<Thing> span : cell.others()) {
            if (span.owner() instanceof Part part && isOverhead(span, cell) && !rafts.contains(part)) {
                boolean spare = part.role() == Role.SPARE
                        && span.lengthM() * span.exit().normalZ() < THICKEST_SPARE_M;
                if (part.role() == Role.SHEET || (spare && (withSpares || isRooflight(part, span, cell)))) {
                    spans.add(Stacks.of(part, span));
                }
            }
        }
        return spans;
    }

    /** Unclassified glazing that reaches the top of the roof is a rooflight; a lamp below or a module above is not. */
    private static boolean isRooflight(Part spare, Span<Thing> span, Cell<Thing> cell) {
        double roofM = Double.NEGATIVE_INFINITY;
        for (Span<Thing> other : spare.isInset() ? cell.others() : List.<Span<Thing>>of()) {
            if (other.owner() instanceof Part part && part.role() == Role.SHEET) {
                roofM = Math.max(roofM, other.farM());
            }
        }
        return span.farM() > roofM - TOLERANCE_M && span.nearM() < roofM + TOLERANCE_M;
    }

    /** A space may be drawn up through its roof, which at the eaves comes down to the floor. */
    private static boolean isOverhead(Span<Thing> span, Cell<Thing> cell) {
        double lowestM =
                isPitchedRoof(span) ? 0 : Math.min(cell.ownNearM() + HEADROOM_M, cell.ownFarM()) - cell.ownNearM();
        return span.farM() > cell.ownNearM() + Math.max(lowestM - TOLERANCE_M, 1e-3);
    }

    private static boolean isPitchedRoof(Span<? extends Thing> span) {
        return span.exit().normalZ() < 0.99 && span.owner() instanceof Part part && part.isRoofLike();
    }

    /** A space that shares this one's volume, such as a gallery or a copy, is not above it. */
    private static boolean isUpstairs(Span<Thing> space, Cell<Thing> cell) {
        double sharedM = cell.ownFarM() - space.nearM();
        return space.nearM() > Math.min(cell.ownNearM() + HEADROOM_M, cell.ownFarM() - TOLERANCE_M)
                && sharedM < Math.max(HEADROOM_M, 2 * space.lengthM() / 3)
                && space.farM() > cell.ownFarM() + TOLERANCE_M;
    }

    /**
     * The eaves of the roof over a space are not its floor. Nor is a mere lining under a store or a plant room, whose
     * own level no limit holds down.
     */
    private static boolean hasFloor(Span<Thing> space, boolean unoccupied, List<Span<Part>> stack) {
        double lowM = Double.POSITIVE_INFINITY;
        double highM = Double.NEGATIVE_INFINITY;
        for (Span<Part> span : stack) {
            if (span.owner().kind() != Element.Kind.CEILING
                    && !isPitchedRoof(span)
                    && span.nearM() < space.nearM() + FLOOR_ZONE_M) {
                lowM = Math.min(lowM, span.nearM());
                highM = Math.max(highM, span.farM());
            }
        }
        return highM - lowM >= (unoccupied ? THINNEST_FLOOR_M : 0);
    }

    private static boolean hasLid(Span<Thing> space, List<Span<Part>> stack) {
        for (Span<Part> span : stack) {
            if (span.owner().kind() != Element.Kind.CEILING && span.nearM() > space.nearM() + FLOOR_ZONE_M) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUnderWall(Cell<Thing> cell) {
        for (Span<Thing> span : cell.others()) {
            if (span.owner() instanceof Part part
                    && part.role() == Role.UPRIGHT
                    && span.farM() > cell.ownFarM() + HEADROOM_M
                    && span.lengthM() > HEADROOM_M) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlugged(Cell<Thing> cell) {
        for (Span<Thing> span : cell.others()) {
            if (span.owner() instanceof Part part
                    && part.role() != Role.SHEET
                    && span.farM() > cell.ownFarM() - TOLERANCE_M) {
                return true;
            }
        }
        return false;
    }

    /** The height at which open air starts under a canopy, a balcony or a bridge; infinite if there is none. */
    private double skyM(Cell<Thing> cell, List<Span<Part>> stack) {
        boolean weathered = false;
        boolean roofed = false;
        for (int i = 0; i + 1 < stack.size(); i++) {
            Span<Part> lower = stack.get(i);
            Span<Part> upper = stack.get(i + 1);
            weathered |= lower.owner().isRoofLike() || rainedOn.contains(lower.owner());
            roofed |= lower.owner().kind() != Element.Kind.CEILING;
            double leastGapM = rainedOn.contains(lower.owner()) ? EAVES_GAP_M : CANOPY_GAP_M;
            if (roofed && upper.nearM() - lower.farM() > leastGapM && upper.owner() != lower.owner()) {
                double middleM = (lower.farM() + upper.nearM()) / 2;
                Space between = spaceAt(cell, middleM);
                boolean inRoom = middleM < cell.ownFarM();
                if (!inRoom && (between == null ? weathered : !between.isIndoors())) {
                    judgements.canopy(upper.owner(), lower.owner(), cell.areaM2());
                    return middleM;
                }
                weathered = false;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static @Nullable Space spaceAt(Cell<Thing> cell, double heightM) {
        Space found = null;
        for (Span<Thing> span : cell.others()) {
            if (span.owner() instanceof Space space
                    && space.kind() != Room.Kind.GROSS_VOLUME
                    && span.nearM() < heightM
                    && heightM < span.farM()) {
                found = found == null || space.isIndoors() ? space : found;
            }
        }
        return found;
    }

    private List<Span<Part>> buildUp(Cell<Thing> cell, List<Span<Part>> all, double skyM) {
        int end = all.size();
        while (end > 0
                && (all.get(end - 1).farM() > skyM || all.get(end - 1).owner().kind() == Element.Kind.CEILING)) {
            end--;
        }
        // The room goes on above a mezzanine, so that is no part of its roof.
        int start = 0;
        for (int i = 1; i < end; i++) {
            double freeM = Math.min(all.get(i).nearM(), cell.ownFarM())
                    - all.get(i - 1).farM();
            if (freeM > HEADROOM_M && all.get(i - 1).owner().kind() != Element.Kind.CEILING) {
                start = i;
            }
        }
        List<Span<Part>> spans = all.subList(start, end);
        List<Span<Part>> stack = Stacks.tidy(spans);
        if (stack.size() < spans.size()) {
            noteOverlaps(spans, stack, cell.areaM2());
        }
        return stack;
    }

    private void noteOverlaps(List<Span<Part>> spans, List<Span<Part>> stack, double areaM2) {
        for (Span<Part> kept : stack) {
            for (Span<Part> span : spans) {
                if (span.owner() != kept.owner() && !kept.owner().isInset() && Stacks.coincide(span, kept)) {
                    judgements.overlap(span.owner(), kept.owner(), areaM2);
                }
            }
        }
    }

    /** A space is on the way only where it is under the stack's top; elsewhere it sticks out of the roof. */
    private static @Nullable Space under(List<Span<Part>> stack, @Nullable Space space, Cell<Thing> cell) {
        for (Span<Thing> span : cell.others()) {
            if (span.owner() == space
                    && span.nearM() < stack.get(stack.size() - 1).nearM()) {
                return space;
            }
        }
        return null;
    }
}
