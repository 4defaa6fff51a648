package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raincheck.building.Element.Kind;
import org.raincheck.ifc.overlay.Cell;
import org.raincheck.ifc.overlay.Region;
import org.raincheck.ifc.overlay.Span;

/** Finds the ceilings that hang free in a room, so that sound passes round their edges. */
final class CeilingRafts {
    /** With less of the room bare than this, the gaps are rooflight wells, lamps and the modeller's slips. */
    private static final double BARE_SHARE = 0.25;

    private static final double TOLERANCE_M = 0.05;

    /** A ceiling that covers less is the next room's, drawn a little too wide. */
    private static final double LEAST_AREA_M2 = 0.3;

    /** Strips that are narrower than this on average, with this share of the room open between them, are slats. */
    private static final double WIDEST_SLAT_M = 0.25;

    private static final double SLOTS_SHARE = 0.03;

    private CeilingRafts() {}

    /** What is known of one ceiling over the room. */
    private static final class HangingCeiling {
        final List<Region> regions = new ArrayList<>();
        double areaM2;
        double topM = Double.NEGATIVE_INFINITY;
        boolean inSpace;
    }

    static Set<FabricElement> among(List<Cell<SightTarget>> cells) {
        Map<FabricElement, HangingCeiling> ceilings = new HashMap<>();
        Set<Cell<SightTarget>> lined = Collections.newSetFromMap(new IdentityHashMap<>());
        double roomM2 = 0;
        double bareM2 = 0;
        for (Cell<SightTarget> cell : cells) {
            for (Span<SightTarget> span : cell.others()) {
                if (span.owner() instanceof FabricElement part && isLining(part, span, cell)) {
                    HangingCeiling ceiling = ceilings.computeIfAbsent(part, unused -> new HangingCeiling());
                    ceiling.areaM2 += cell.areaM2();
                    ceiling.regions.add(cell.region());
                    ceiling.topM = Math.max(ceiling.topM, span.farM());
                    ceiling.inSpace |= span.farM() < cell.ownFarM() - TOLERANCE_M && span.nearM() > cell.ownNearM();
                    lined.add(cell);
                }
            }
            roomM2 += cell.areaM2();
            bareM2 += lined.contains(cell) ? 0 : cell.areaM2();
        }
        Set<FabricElement> rafts = bareM2 > SLOTS_SHARE * roomM2 ? slats(ceilings, roomM2) : new HashSet<>();
        if (bareM2 > BARE_SHARE * roomM2) {
            List<Cell<SightTarget>> bare = new ArrayList<>(cells);
            bare.removeIf(lined::contains);
            for (Map.Entry<FabricElement, HangingCeiling> entry : ceilings.entrySet()) {
                HangingCeiling ceiling = entry.getValue();
                if (ceiling.inSpace
                        || (ceiling.areaM2 > LEAST_AREA_M2 && openBesideM2(ceiling, bare) > BARE_SHARE * roomM2)) {
                    rafts.add(entry.getKey());
                }
            }
        }
        return rafts;
    }

    /** Narrow planks that touch make a closed ceiling, and a narrow border is too little to count. */
    private static Set<FabricElement> slats(Map<FabricElement, HangingCeiling> ceilings, double roomM2) {
        Set<FabricElement> narrow = new HashSet<>();
        Set<Region> regions = new HashSet<>();
        ceilings.forEach((part, ceiling) -> {
            if (Region.union(ceiling.regions).meanWidthM() < WIDEST_SLAT_M) {
                narrow.add(part);
                regions.addAll(ceiling.regions);
            }
        });
        Region all = regions.isEmpty() ? null : Region.union(new ArrayList<>(regions));
        return all != null && all.areaM2() > BARE_SHARE * roomM2 && all.meanWidthM() < WIDEST_SLAT_M
                ? narrow
                : new HashSet<>();
    }

    /** Acoustic panels are often coverings of no stated type, hung under the roof. */
    private static boolean isLining(FabricElement part, Span<SightTarget> span, Cell<SightTarget> cell) {
        if (part.classification().kind() != Kind.COVERING) {
            return part.classification().kind() == Kind.CEILING;
        }
        double nextM = lowestSheetM(cell, span.farM());
        return !part.isInset()
                && !part.product().predefinedType().equals("ROOFING")
                && span.nearM() == lowestSheetM(cell, cell.ownNearM() + SkyLineReader.HEADROOM_M)
                && Double.isFinite(nextM)
                && nextM > span.farM() + TOLERANCE_M;
    }

    /**
     * Where a space of one height stops short of a ceiling, the air above it joins that ceiling's void. A space that
     * rises beside the ceiling tells of a bulkhead, and a roof that comes down to it closes it.
     */
    private static double openBesideM2(HangingCeiling ceiling, List<Cell<SightTarget>> bare) {
        double openM2 = 0;
        double aboveM = ceiling.topM + TOLERANCE_M;
        for (Cell<SightTarget> cell : bare) {
            boolean open =
                    cell.ownFarM() < aboveM && lowestSheetM(cell, cell.ownNearM() + SkyLineReader.HEADROOM_M) > aboveM;
            openM2 += open ? cell.areaM2() : 0;
        }
        return openM2;
    }

    /** The underside of the first sheet that ends above this height; infinite if there is none. */
    private static double lowestSheetM(Cell<SightTarget> cell, double heightM) {
        for (Span<SightTarget> span : cell.others()) {
            if (span.owner() instanceof FabricElement part
                    && part.role() == ElementRole.SHEET
                    && span.farM() > heightM) {
                return span.nearM();
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
