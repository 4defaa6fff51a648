package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.building.Element;
import org.raincheck.building.StackItem;
import org.raincheck.ifc.overlay.Span;

/** Tidies the elements along one line, which run away from the room, into what a builder would call the build-up. */
final class Stacks {
    /** Narrower gaps are inexact drawing, not cavities. */
    private static final double TOUCHING_M = 0.005;

    /** The farthest that the solids of one element, or a window and the roof that it sits in, lie apart. */
    private static final double ONE_BUILD_UP_M = 0.6;

    private static final double COPY_GAP_M = 0.075;
    private static final double THIN_SHEET_M = 0.003;

    private Stacks() {}

    static Span<FabricElement> of(FabricElement part, Span<SightTarget> span) {
        return new Span<>(part, span.nearM(), span.farM(), span.exit());
    }

    /** Each element once, nothing in the place of a window or door, and no two elements in one place. */
    static List<Span<FabricElement>> tidy(List<Span<FabricElement>> spans) {
        if (spans.size() < 2) {
            return spans;
        }
        List<Span<FabricElement>> whole = joined(spans);
        List<Span<FabricElement>> kept = new ArrayList<>(whole.size());
        for (Span<FabricElement> span : whole) {
            if (!isDisplaced(span, whole)) {
                kept.add(span);
            }
        }
        return kept;
    }

    private static List<Span<FabricElement>> joined(List<Span<FabricElement>> spans) {
        List<Span<FabricElement>> whole = new ArrayList<>(spans.size());
        for (Span<FabricElement> span : spans) {
            double nearM = span.nearM();
            for (int i = whole.size() - 1; i >= 0; i--) {
                if (whole.get(i).owner() == span.owner() && nearM - whole.get(i).farM() < ONE_BUILD_UP_M) {
                    nearM = whole.remove(i).nearM();
                }
            }
            whole.add(new Span<>(span.owner(), nearM, span.farM(), span.exit()));
        }
        return whole;
    }

    private static boolean isDisplaced(Span<FabricElement> span, List<Span<FabricElement>> all) {
        for (Span<FabricElement> other : all) {
            if (other.owner() != span.owner() && (cuts(other, span, all) || supplants(other, span))) {
                return true;
            }
        }
        return false;
    }

    /** Many models set a window into a roof or wall without cutting a hole for it. */
    private static boolean cuts(Span<FabricElement> window, Span<FabricElement> span, List<Span<FabricElement>> all) {
        FabricElement part = span.owner();
        if (!window.owner().isInset() || part.isInset() || part.kind() == Element.Kind.CEILING) {
            return false;
        }
        if (span.nearM() > window.farM()) {
            return span.nearM() - window.farM() < 10 * TOUCHING_M;
        }
        double reachM = window.nearM() - ONE_BUILD_UP_M;
        for (int i = all.size() - 1; i >= 0; i--) {
            Span<FabricElement> between = all.get(i);
            if (between.farM() >= reachM && between.nearM() <= window.farM()) {
                reachM = Math.min(reachM, between.nearM() - 10 * TOUCHING_M);
            }
        }
        return span.farM() >= reachM;
    }

    /** Of two elements that mostly fill one place, a roof stays, else the thicker, else the better described. */
    private static boolean supplants(Span<FabricElement> other, Span<FabricElement> span) {
        if (other.owner().isInset() != span.owner().isInset() || !coincide(other, span)) {
            return false;
        }
        boolean otherIsRoof = other.owner().kind() == Element.Kind.ROOF;
        if (otherIsRoof != (span.owner().kind() == Element.Kind.ROOF)) {
            return otherIsRoof;
        }
        if (Math.abs(other.lengthM() - span.lengthM()) > TOUCHING_M) {
            return other.lengthM() > span.lengthM();
        }
        int moreLayers = other.owner().element().layers().size()
                - span.owner().element().layers().size();
        return moreLayers != 0
                ? moreLayers > 0
                : other.owner().product().compareTo(span.owner().product()) < 0;
    }

    /** A thin skin within a thick element is a layer of its own only if it lies on the surface. */
    static boolean coincide(Span<FabricElement> first, Span<FabricElement> second) {
        double thinnerM = Math.min(first.lengthM(), second.lengthM());
        boolean same = Math.abs(first.nearM() - second.nearM()) + Math.abs(first.farM() - second.farM()) < 1e-4;
        return same || first.overlapM(second) > Math.max(0.8 * thinnerM, 1e-4);
    }

    /** Whether an element that is left out could be the one that the rain falls on, and a louder one. */
    static boolean contests(Span<FabricElement> dropped, Span<FabricElement> kept) {
        boolean outermost = dropped.owner().isRoofLike() || dropped.farM() > kept.farM() - TOUCHING_M;
        return outermost && !dropped.owner().isConcrete();
    }

    /** Whether two like sheets lie a little apart. Boards and slabs are laid on one another, and panes are paired, by design. */
    static boolean isCopy(Span<FabricElement> lower, Span<FabricElement> upper) {
        double gapM = upper.nearM() - lower.farM();
        boolean laidOn = Math.abs(gapM) < TOUCHING_M && lower.lengthM() > THIN_SHEET_M;
        if (gapM > COPY_GAP_M
                || laidOn
                || lower.owner() == upper.owner()
                || lower.owner().isInset()
                || lower.owner().kind() != upper.owner().kind()
                || Math.abs(lower.lengthM() - upper.lengthM()) > 1e-4
                || coincide(lower, upper)) {
            return false;
        }
        Element first = lower.owner().element();
        Element second = upper.owner().element();
        return first.layers().equals(second.layers())
                && first.identity().typeName().equals(second.identity().typeName());
    }

    /** The clear gap on the room's side of an element. */
    static double voidInsideM(List<Span<FabricElement>> stack, int position) {
        double gapM = position == 0
                ? 0
                : stack.get(position).nearM() - stack.get(position - 1).farM();
        return gapM < TOUCHING_M ? 0 : gapM;
    }

    /** Rounded, so that equal build-ups come out equal and share one calculation. */
    static StackItem item(Span<FabricElement> span, double facing, double voidInsideM) {
        double thicknessM = span.lengthM() * Math.abs(facing);
        return new StackItem(span.owner().element(), Numbers.round(thicknessM, 4), Numbers.round(voidInsideM, 3));
    }
}
