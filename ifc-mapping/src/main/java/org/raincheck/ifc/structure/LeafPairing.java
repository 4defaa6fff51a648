package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.raincheck.base.Numbers;
import org.raincheck.building.Element;
import org.raincheck.building.StackItem;

/**
 * Tells the walls and slabs that stand for the structure from those that lie against them: a screed, a lining or an
 * outer leaf modelled as an element of its own.
 */
final class LeafPairing {
    private static final double WIDEST_GAP_M = 0.12;

    /** An element is a leaf of others when they cover this much of it. */
    private static final double COVERED = 0.6;

    private final PlanIndex<StraightWall> walls;
    private final PlanIndex<FlatSlab> slabs;
    private final BitSet wallLeaves = new BitSet();
    private final BitSet slabLeaves = new BitSet();

    /** An element between two offsets, measured from front to back. */
    private record Slice(Element element, double fromM, double toM) {}

    LeafPairing(List<StraightWall> allWalls, List<FlatSlab> allSlabs) {
        walls = PlanIndex.ofWalls(allWalls.stream()
                .sorted(Comparator.comparingDouble(wall -> -wall.thicknessM()))
                .toList());
        slabs = PlanIndex.ofSlabs(allSlabs.stream()
                .sorted(Comparator.comparingDouble(slab -> -slab.thicknessM() * slab.areaM2()))
                .toList());
        for (int index = 0; index < walls.size(); index++) {
            wallLeaves.set(index, isLeaf(walls.get(index), index));
        }
        for (int index = 0; index < slabs.size(); index++) {
            slabLeaves.set(index, isLeaf(slabs.get(index), index));
        }
    }

    /** Each reaches as far as the leaves beside it. */
    List<StraightWall> mainWalls() {
        List<StraightWall> main = new ArrayList<>();
        for (int index = wallLeaves.nextClearBit(0); index < walls.size(); index = wallLeaves.nextClearBit(index + 1)) {
            List<Slice> slices = slices(walls.get(index));
            main.add(walls.get(index)
                    .reaching(Math.max(
                            -slices.get(0).fromM(),
                            slices.get(slices.size() - 1).toM())));
        }
        return main;
    }

    List<FlatSlab> mainSlabs() {
        return IntStream.range(0, slabs.size())
                .filter(index -> !slabLeaves.get(index))
                .mapToObj(slabs::get)
                .toList();
    }

    List<StackItem> stack(StraightWall wall) {
        return stack(slices(wall));
    }

    List<StackItem> stack(FlatSlab slab, Coordinate point) {
        List<Slice> others = new ArrayList<>();
        for (int index : slabs.around(point, 0)) {
            FlatSlab other = slabs.get(index);
            if (slabLeaves.get(index) && other.contains(point)) {
                others.add(slice(other, point));
            }
        }
        return stack(chain(slice(slab, point), others));
    }

    private static Slice slice(FlatSlab slab, Coordinate point) {
        return new Slice(slab.element(), -slab.topM(point), slab.thicknessM() - slab.topM(point));
    }

    private List<Slice> slices(StraightWall wall) {
        Coordinate middle = wall.at(wall.lengthM() / 2, 0);
        double heightM = (wall.lowM() + wall.highM()) / 2;
        List<Slice> others = new ArrayList<>();
        for (int index : wallLeaves.isEmpty() ? List.<Integer>of() : walls.around(middle, 1)) {
            StraightWall other = walls.get(index);
            if (wallLeaves.get(index) && runsPast(other, wall, middle, heightM)) {
                double backM = -wall.frontM(other.at(other.alongM(middle), 0));
                others.add(new Slice(other.element(), backM - other.halfM(), backM + other.halfM()));
            }
        }
        return chain(new Slice(wall.element(), -wall.thicknessM() / 2, wall.thicknessM() / 2), others);
    }

    /** The main slice and those that follow it closely on either side. One that lies within another is a double. */
    private static List<Slice> chain(Slice main, List<Slice> others) {
        List<Slice> chain = new ArrayList<>(List.of(main));
        others.sort(
                Comparator.comparingDouble(other -> Math.abs(other.fromM() + other.toM() - main.fromM() - main.toM())));
        for (Slice other : others) {
            double middleM = (other.fromM() + other.toM()) / 2;
            double frontM = chain.get(0).fromM();
            double backM = chain.get(chain.size() - 1).toM();
            if (middleM < frontM && frontM - other.toM() <= WIDEST_GAP_M) {
                chain.add(0, other);
            } else if (middleM > backM && other.fromM() - backM <= WIDEST_GAP_M) {
                chain.add(other);
            }
        }
        return chain;
    }

    private static List<StackItem> stack(List<Slice> slices) {
        List<StackItem> stack = new ArrayList<>();
        for (int i = 0; i < slices.size(); i++) {
            Slice slice = slices.get(i);
            double gapM = i + 1 < slices.size() ? slices.get(i + 1).fromM() - slice.toM() : 0;
            stack.add(new StackItem(
                    slice.element(),
                    Numbers.round(slice.toM() - slice.fromM(), 3),
                    gapM < 0.01 ? 0 : Numbers.round(gapM, 3)));
        }
        return stack;
    }

    private boolean isLeaf(StraightWall wall, int rank) {
        List<Integer> larger = walls.within(wall.envelope(WIDEST_GAP_M));
        larger.removeIf(index -> index >= rank || !walls.get(index).isParallelTo(wall));
        int steps = 5;
        int covered = 0;
        for (int sample = 0; sample < steps * steps && !larger.isEmpty(); sample++) {
            Coordinate point = wall.at((sample % steps + 0.5) * wall.lengthM() / steps, 0);
            double heightM = wall.lowM() + (Math.floorDiv(sample, steps) + 0.5) * wall.heightM() / steps;
            for (int index : larger) {
                StraightWall other = walls.get(index);
                if (runsPast(other, wall, point, heightM) && other.distanceM(point) <= wall.halfM() + WIDEST_GAP_M) {
                    covered++;
                    break;
                }
            }
        }
        return covered >= COVERED * steps * steps;
    }

    private static boolean runsPast(StraightWall other, StraightWall wall, Coordinate point, double heightM) {
        double alongM = other.alongM(point);
        return other.lowM() <= heightM
                && heightM <= other.highM()
                && alongM >= 0
                && alongM <= other.lengthM()
                && other.isParallelTo(wall);
    }

    private boolean isLeaf(FlatSlab slab, int rank) {
        List<Integer> larger = slabs.within(slab.plan().getEnvelopeInternal());
        larger.removeIf(index -> index >= rank);
        if (larger.isEmpty()) {
            return false;
        }
        List<Coordinate> samples = FlatSlab.samples(slab.plan(), slab::contains);
        long covered = samples.stream()
                .filter(point -> larger.stream()
                        .map(slabs::get)
                        .anyMatch(other -> other.gapM(point, slab.bottomM(point), slab.topM(point)) <= WIDEST_GAP_M
                                && other.contains(point)))
                .count();
        return covered >= COVERED * samples.size();
    }
}
