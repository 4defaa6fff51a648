package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.building.Element;
import org.raincheck.ifc.overlay.Region;
import org.raincheck.ifc.rooms.SkyLine.State;

/** Weighs the sky lines of one room together, to tell real areas from the slivers that every model has. */
final class SliverFilter {
    /** A strip up to this wide among the rooms upstairs is taken to be their wall. */
    private static final double WALL_WIDTH_M = 0.35;

    /** A gap in the roof that is narrower than this is a joint or a pipe, not a missing rooflight. */
    private static final double HOLE_WIDTH_M = 0.25;

    /** Narrow gaps matter all the same once they add up to this share of the room. */
    private static final double SLOTS_SHARE = 0.05;

    /** Beams that cover more than this width, or half of the room, are the roof itself, wrongly classed. */
    private static final double WIDEST_FILLER_M = 1.2;

    /** What closes a wider gap than this is a roof of its own, and may be far louder than the rest. */
    private static final double JOINT_WIDTH_M = 0.12;

    private final List<SkyLine> lines;
    private final List<Region> open;
    private final List<Region> filled;
    private final double roomM2;
    private final boolean partlyDry;
    private final boolean dry;
    private final boolean hole;

    SliverFilter(List<SkyLine> read) {
        List<SkyLine> lines = withDrummingFillers(withoutStairs(read));
        List<Region> notDry = new ArrayList<>();
        boolean glazed = false;
        double sumM2 = 0;
        for (SkyLine line : lines) {
            sumM2 += line.areaM2();
            glazed |= line.state() == State.WET && line.top().owner().kind() == Element.Kind.GLAZING;
            if (line.state() != State.DRY) {
                notDry.add(line.region());
            }
        }
        this.lines = lines;
        this.roomM2 = sumM2;
        this.open = regions(lines, State.OPEN);
        this.filled = regions(lines, State.FILLED);
        if (isRoofItself(filled, roomM2)) {
            open.addAll(filled);
            filled.clear();
        }
        this.partlyDry = areaM2(notDry) < 0.99 * roomM2;
        this.dry = areaM2(notDry) < roomM2 / 2 && !glazed && !isWide(notDry, WALL_WIDTH_M);
        this.hole = !dry && (isWide(open, HOLE_WIDTH_M) || areaM2(open) > (partlyDry ? 0.5 : SLOTS_SHARE) * roomM2);
    }

    /** Where the roof is missing, the treads and landings in the open are not it. */
    private static List<SkyLine> withoutStairs(List<SkyLine> lines) {
        List<Region> open = regions(lines, State.OPEN);
        if (!isWide(open, HOLE_WIDTH_M)) {
            return lines;
        }
        boolean roofless = areaM2(open) + areaM2(regions(lines, State.FILLED))
                > Space.ROOFLESS_SHARE
                        * areaM2(lines.stream().map(SkyLine::region).toList());
        List<SkyLine> kept = new ArrayList<>();
        for (SkyLine line : lines) {
            FabricElement top = line.state() == State.WET ? line.top().owner() : null;
            boolean stray = top != null
                    && (top.isOfStair()
                            || (roofless
                                    && !top.isRoofLike()
                                    && !top.product().predefinedType().equals("ROOFING")));
            kept.add(stray ? SkyLine.of(line.region(), State.OPEN) : line);
        }
        return kept;
    }

    /** Among panes, the bars are the quieter part. */
    private static List<SkyLine> withDrummingFillers(List<SkyLine> lines) {
        Map<FabricElement, List<Region>> fillers = new HashMap<>();
        double opaqueLessGlazedM2 = 0;
        for (SkyLine line : lines) {
            if (line.state() == State.FILLED && !line.stack().isEmpty()) {
                fillers.computeIfAbsent(line.top().owner(), part -> new ArrayList<>())
                        .add(line.region());
            } else if (line.state() == State.WET) {
                opaqueLessGlazedM2 += line.top().owner().isInset() ? -line.areaM2() : line.areaM2();
            }
        }
        if (fillers.isEmpty()
                || opaqueLessGlazedM2 <= 0
                || isRoofItself(
                        regions(lines, State.FILLED),
                        areaM2(lines.stream().map(SkyLine::region).toList()))) {
            return lines;
        }
        fillers.values().removeIf(regions -> !isWide(regions, JOINT_WIDTH_M));
        return lines.stream()
                .map(line -> line.state() == State.FILLED
                                && !line.stack().isEmpty()
                                && fillers.containsKey(line.top().owner())
                        ? new SkyLine(line.region(), State.WET, line.stack(), null, null)
                        : line)
                .toList();
    }

    private static boolean isRoofItself(List<Region> filled, double roomM2) {
        return areaM2(filled) > roomM2 / 2 || isWide(filled, WIDEST_FILLER_M);
    }

    /** Whether there is a gap in the roof that is more than a joint. */
    boolean hasSlot() {
        return hole || (!dry && isWide(open, JOINT_WIDTH_M));
    }

    /** Whether the whole room lies under other rooms and their walls. */
    boolean isDry() {
        return dry;
    }

    /** Whether a significant part has nothing above it. */
    boolean hasHole() {
        return hole;
    }

    Region hole() {
        return Region.union(open);
    }

    double openShare() {
        return hole ? areaM2(open) / roomM2 : 0;
    }

    /** In the order given. */
    List<SkyLine> lines() {
        return lines;
    }

    double roomM2() {
        return roomM2;
    }

    /** The gaps that count as part of the roof around them. */
    List<Region> joints() {
        List<Region> joints = new ArrayList<>();
        if (!partlyDry) {
            joints.addAll(filled);
            joints.addAll(hole ? List.of() : open);
        }
        return joints;
    }

    /** Without the chinks between the rooms upstairs, where a line runs through a whole storey and meets no room. */
    List<SkyLine> wet() {
        List<SkyLine> wet = new ArrayList<>();
        List<SkyLine> chinks = new ArrayList<>();
        for (SkyLine line : lines) {
            if (line.state() == State.WET) {
                boolean deep = line.top().nearM() - line.stack().get(0).farM() > SkyLineReader.HEADROOM_M;
                (partlyDry && deep ? chinks : wet).add(line);
            }
        }
        if (isWide(regions(chinks, State.WET), WALL_WIDTH_M)) {
            wet.addAll(chinks);
        }
        return wet;
    }

    private static List<Region> regions(List<SkyLine> lines, State state) {
        List<Region> regions = new ArrayList<>();
        for (SkyLine line : lines) {
            if (line.state() == state) {
                regions.add(line.region());
            }
        }
        return regions;
    }

    static double areaM2(List<Region> regions) {
        double sumM2 = 0;
        for (Region region : regions) {
            sumM2 += region.areaM2();
        }
        return sumM2;
    }

    private static boolean isWide(List<Region> regions, double widthM) {
        return !regions.isEmpty() && Region.union(regions).isWiderThan(widthM);
    }
}
