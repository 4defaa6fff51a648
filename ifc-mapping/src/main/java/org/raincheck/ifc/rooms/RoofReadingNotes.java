package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Span;

/** The choices made over one room that its owner may want to check, each told once and only if its area matters. */
final class RoofReadingNotes {
    private static final double LEAST_AREA_M2 = 1;
    private static final double LEAST_ROOFLIGHT_M2 = 0.3;

    private final Map<Product, Tally> canopies = new TreeMap<>();
    private final Map<Product, Tally> overlaps = new TreeMap<>();
    private final Map<Product, Tally> rivals = new TreeMap<>();
    private final Map<Product, Tally> copies = new TreeMap<>();
    private final Map<Product, Double> detachedM2 = new TreeMap<>();
    private final List<Product> rafts = new ArrayList<>();

    private record Tally(Product other, double areaM2) {
        Tally plus(Tally more) {
            return new Tally(other.compareTo(more.other) < 0 ? other : more.other, areaM2 + more.areaM2);
        }
    }

    void canopy(FabricElement canopy, FabricElement roof, double areaM2) {
        if (canopy.isRooflightUnit() && !roof.isInset()) {
            detachedM2.merge(canopy.product(), areaM2, Double::sum);
        } else if (canopy.kind() != Element.Kind.CEILING) {
            canopies.merge(canopy.product(), new Tally(roof.product(), areaM2), Tally::plus);
        }
    }

    /** Nothing is lost where a copy, or the whole of which it is a part, stands in for an element. */
    void overlap(FabricElement dropped, FabricElement kept, double areaM2, boolean contested) {
        Product lost = dropped.product();
        boolean same = lost.parent() == kept.product()
                || kept.product().parent() == lost
                || (lost.identity().typeName().equals(kept.product().identity().typeName())
                        && lost.layers().equals(kept.product().layers()));
        if (!same && dropped.kind() != Element.Kind.CEILING && dropped.kind() != Element.Kind.COVERING) {
            (contested ? rivals : overlaps).merge(lost, new Tally(kept.product(), areaM2), Tally::plus);
        }
    }

    void doubled(FabricElement copy, FabricElement kept, double areaM2) {
        copies.merge(copy.product(), new Tally(kept.product(), areaM2), Tally::plus);
    }

    void raft(FabricElement ceiling) {
        rafts.add(ceiling.product());
    }

    List<Diagnostic> findings(Space space, List<SkyLine> wet) {
        Identity room = space.identity();
        Map<Product, Double> unclassified = new TreeMap<>();
        Map<Identity, Double> roofless =
                new TreeMap<>(Comparator.comparing(Identity::globalId).thenComparing(Identity::label));
        for (SkyLine line : wet) {
            if (line.top().owner().role() == ElementRole.UNCLASSIFIED) {
                unclassified.merge(line.top().owner().product(), line.areaM2(), Double::sum);
            }
            // A space that stands on a proper roof is a terrace, whatever it is called.
            if (line.other() != null && !line.top().owner().isRoofLike()) {
                roofless.merge(line.other().identity(), line.areaM2(), Double::sum);
            }
            for (Span<FabricElement> span :
                    line.top().owner().isInset() ? List.<Span<FabricElement>>of() : line.stack()) {
                if (span.owner().isRooflightUnit()) {
                    detachedM2.merge(span.owner().product(), line.areaM2(), Double::sum);
                }
            }
        }
        List<Diagnostic> findings = new ArrayList<>();
        for (Map.Entry<Identity, Double> above : roofless.entrySet()) {
            if (above.getValue() > LEAST_AREA_M2 && findings.isEmpty()) {
                findings.add(SurveyDiagnostics.underRooflessRoom(room, above.getKey()));
            }
        }
        for (Map.Entry<Product, Double> entry : unclassified.entrySet()) {
            findings.add(SurveyDiagnostics.unclassifiedRoof(room, entry.getKey(), entry.getValue()));
        }
        for (Map.Entry<Product, Tally> canopy : canopies.entrySet()) {
            if (canopy.getValue().areaM2 > LEAST_AREA_M2 && !wet.isEmpty()) {
                findings.add(SurveyDiagnostics.canopy(room, canopy.getKey(), canopy.getValue().other));
                break;
            }
        }
        large(overlaps).forEach((lost, kept) -> findings.add(SurveyDiagnostics.overlap(room, lost, kept, false)));
        large(rivals).forEach((lost, kept) -> findings.add(SurveyDiagnostics.overlap(room, lost, kept, true)));
        large(copies).forEach((copy, kept) -> findings.add(SurveyDiagnostics.doubled(room, copy, kept)));
        detachedM2.forEach((rooflight, areaM2) -> {
            if (areaM2 > LEAST_ROOFLIGHT_M2) {
                findings.add(SurveyDiagnostics.misplacedRooflight(
                        room, rooflight, "lies above or below the roof, not in it"));
            }
        });
        if (!rafts.isEmpty() && !wet.isEmpty()) {
            rafts.sort(Comparator.naturalOrder());
            findings.add(SurveyDiagnostics.raft(room, rafts.get(0)));
        }
        return findings;
    }

    private static Map<Product, Product> large(Map<Product, Tally> tallies) {
        Map<Product, Product> large = new TreeMap<>();
        tallies.forEach((product, tally) -> {
            if (tally.areaM2 > LEAST_AREA_M2) {
                large.put(product, tally.other);
            }
        });
        return large;
    }
}
