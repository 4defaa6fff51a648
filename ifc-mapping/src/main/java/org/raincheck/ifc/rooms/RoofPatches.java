package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.building.Plane;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.StackItem;
import org.raincheck.ifc.overlay.Facet;
import org.raincheck.ifc.overlay.Region;

/** Gathers a room's many wet cells into a few patches: one for each stack of elements and pitch. */
final class RoofPatches {
    private static final double SAME_SLOPE_DEG = 7.5;
    private static final double SAME_ASPECT_COSINE = Math.cos(Math.toRadians(50));

    /** A patch narrower than this is a joint, an edge or a rib. */
    private static final double SLIVER_M = 0.12;

    /** Where elements lap over less than this width, the lap counts as the upper one alone. */
    private static final double LAP_M = 0.5;

    private static final double SPECK_M2 = 0.01;

    /** Keeps the wetted area finite where the side of an element is taken for its top. */
    private static final double STEEPEST_COSINE = Math.cos(Math.toRadians(85));

    /** With this share of its plan in narrow faces of another pitch, an element is drawn with its ribs. */
    private static final double RIB_SHARE = 0.1;

    private RoofPatches() {}

    /** Sky lines with the same elements and pitch. The first is the largest, and stands for the rest. */
    private static final class Group {
        final List<SkyLine> lines = new ArrayList<>();
        final List<Region> regions = new ArrayList<>();
        /** The narrow faces of the same elements that it has absorbed. */
        final List<SkyLine> ribs = new ArrayList<>();
        /** The narrow strips that it has absorbed under the same pitch, such as the crowns of a deck. */
        final List<SkyLine> strips = new ArrayList<>();

        double areaM2;

        SkyLine first() {
            return lines.get(0);
        }

        void take(Region region) {
            regions.add(region);
            areaM2 += region.areaM2();
        }
    }

    /** The joints, which have no stack of their own, count with the largest patch. Largest first. */
    static List<RoofPatch> of(List<SkyLine> wet, List<Region> joints, Compass compass) {
        List<Group> groups = absorbSlivers(group(wet));
        List<RoofPatch> patches = new ArrayList<>(groups.size());
        for (Group group : groups) {
            if (patches.isEmpty()) {
                for (Region joint : joints) {
                    group.take(joint);
                }
            }
            patches.add(patch(group, compass));
        }
        return List.copyOf(patches);
    }

    private static List<Group> group(List<SkyLine> wet) {
        List<SkyLine> largestFirst = new ArrayList<>(wet);
        largestFirst.sort((first, second) -> Double.compare(second.areaM2(), first.areaM2()));
        List<Group> groups = new ArrayList<>();
        Map<FabricElement, List<Group>> byTop = new HashMap<>();
        for (SkyLine line : largestFirst) {
            List<Group> rivals = byTop.computeIfAbsent(line.top().owner(), top -> new ArrayList<>());
            Group home = null;
            for (int i = 0; i < rivals.size() && home == null; i++) {
                home = isAlike(rivals.get(i).first(), line) ? rivals.get(i) : null;
            }
            if (home == null) {
                home = new Group();
                rivals.add(home);
                groups.add(home);
            }
            home.lines.add(line);
            home.take(line.region());
        }
        groups.sort((first, second) -> Double.compare(second.areaM2, first.areaM2));
        return groups;
    }

    private static boolean isAlike(SkyLine first, SkyLine second) {
        if (first.through() != second.through()
                || first.stack().size() != second.stack().size()) {
            return false;
        }
        for (int i = 0; i < first.stack().size(); i++) {
            if (first.stack().get(i).owner() != second.stack().get(i).owner()
                    || (Stacks.voidInsideM(first.stack(), i) > 0) != (Stacks.voidInsideM(second.stack(), i) > 0)) {
                return false;
            }
        }
        return isPitchedAlike(first, second);
    }

    private static boolean isPitchedAlike(SkyLine first, SkyLine second) {
        Facet one = first.top().exit();
        Facet other = second.top().exit();
        double along = one.normalX() * other.normalX() + one.normalY() * other.normalY();
        double across = one.normalX() * other.normalY() - one.normalY() * other.normalX();
        boolean sameAspect = Math.min(one.slopeDeg(), other.slopeDeg()) < SAME_SLOPE_DEG
                || along > SAME_ASPECT_COSINE * Math.sqrt(along * along + across * across);
        return sameAspect && Math.abs(one.slopeDeg() - other.slopeDeg()) < SAME_SLOPE_DEG;
    }

    private static List<Group> absorbSlivers(List<Group> groups) {
        List<Group> kept = new ArrayList<>();
        for (Group group : groups) {
            Group host = kept.isEmpty() ? null : hostFor(group, kept);
            if (host == null) {
                kept.add(group);
            } else {
                for (Region region : group.regions) {
                    host.take(region);
                }
                if (host.first().top().owner() == group.first().top().owner()
                        && host.first().stack().size() == group.first().stack().size()) {
                    (isPitchedAlike(host.first(), group.first()) ? host.strips : host.ribs).addAll(group.lines);
                }
            }
        }
        return kept;
    }

    /** The patch that absorbs a narrow group; null for strips that add up, such as slats. Glazing joins only glazing. */
    private static @Nullable Group hostFor(Group group, List<Group> larger) {
        Region region = Region.union(group.regions);
        if (region.isWiderThan(LAP_M)) {
            return null;
        }
        FabricElement top = group.first().top().owner();
        int layers = group.first().stack().size();
        boolean sliver = !region.isWiderThan(SLIVER_M);
        Group glazed = null;
        for (Group other : larger) {
            FabricElement otherTop = other.first().top().owner();
            int otherLayers = other.first().stack().size();
            if (otherTop == top && (otherLayers < layers || (sliver && otherLayers == layers))) {
                return other;
            }
            glazed = glazed == null && otherTop.isInset() && otherLayers <= layers ? other : glazed;
        }
        if (top.isInset() && group.areaM2 > SPECK_M2) {
            return sliver ? glazed : null;
        }
        return sliver && group.areaM2 < 0.05 * larger.get(0).areaM2 ? larger.get(0) : null;
    }

    /** The troughs of a deck are no cavity, since its crowns carry what lies on it. */
    private static boolean restsOnStrips(Group group, int position) {
        double touchingM2 = 0;
        for (SkyLine strip : group.strips) {
            touchingM2 += Stacks.voidInsideM(strip.stack(), position) == 0 ? strip.areaM2() : 0;
        }
        return touchingM2 > RIB_SHARE * group.areaM2;
    }

    private static RoofPatch patch(Group group, Compass compass) {
        SkyLine first = group.first();
        double planM2 = 0;
        double wettedM2 = 0;
        double x = 0;
        double y = 0;
        double[] voidsM3 = new double[first.stack().size()];
        for (SkyLine line : group.lines) {
            Facet face = line.top().exit();
            planM2 += line.areaM2();
            wettedM2 += line.areaM2() / Math.max(face.normalZ(), STEEPEST_COSINE);
            x += line.areaM2() * face.normalX();
            y += line.areaM2() * face.normalY();
            for (int i = 0; i < voidsM3.length; i++) {
                voidsM3[i] += line.areaM2() * Stacks.voidInsideM(line.stack(), i);
            }
        }
        double slopeRad = Math.acos(Math.min(1, planM2 / wettedM2));
        double ribsM2 =
                SliverFilter.areaM2(group.ribs.stream().map(SkyLine::region).toList());
        boolean ribbed = ribsM2 > RIB_SHARE * (planM2 + ribsM2);
        if (ribbed) {
            // The flanks of the ribs cancel out, and leave the pitch of the roof.
            x = 0;
            y = 0;
            for (List<SkyLine> lines : List.of(group.lines, group.ribs)) {
                for (SkyLine line : lines) {
                    Facet face = line.top().exit();
                    x += line.areaM2() * face.normalX() / face.normalZ();
                    y += line.areaM2() * face.normalY() / face.normalZ();
                }
            }
            slopeRad = Math.min(slopeRad, Math.atan(Math.hypot(x, y) / (planM2 + ribsM2)));
        }
        List<StackItem> stack = new ArrayList<>(voidsM3.length);
        for (int i = voidsM3.length - 1; i >= 0; i--) {
            double voidM = restsOnStrips(group, i) ? 0 : voidsM3[i] / planM2;
            stack.add(Stacks.item(
                    first.stack().get(i), first.stack().get(i).exit().normalZ(), voidM));
        }
        if (ribbed) {
            stack.set(0, stack.get(0).withRibs());
        }
        double slopeDeg = Numbers.round(Math.toDegrees(slopeRad), 1);
        Space through = first.through();
        return new RoofPatch(
                List.copyOf(stack),
                group.areaM2,
                slopeDeg,
                slopeDeg == 0 ? 0 : compass.azimuthDeg(x, y),
                through == null ? null : through.identity(),
                Region.union(group.regions).outline(),
                topPlane(first, slopeRad, Math.atan2(y, x)));
    }

    /** Through the top face of the largest cell, at the pitch of the whole patch. */
    private static Plane topPlane(SkyLine largest, double slopeRad, double downhillRad) {
        Facet face = largest.top().exit();
        double[] corner = face.loops().get(0);
        Point inside = largest.region().innerPoint(0);
        double dropM = (face.normalX() * (inside.xM() - corner[0]) + face.normalY() * (inside.yM() - corner[1]))
                / Math.max(face.normalZ(), STEEPEST_COSINE);
        double fall = Math.tan(slopeRad);
        return new Plane(
                new Point(inside.xM(), inside.yM(), corner[2] - dropM),
                -fall * Math.cos(downhillRad),
                -fall * Math.sin(downhillRad));
    }
}
