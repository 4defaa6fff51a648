package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.StepFile;

/** Where products stand in the world. Safe for several threads. */
final class Placements {
    private static final int LONGEST_CHAIN = 1000;

    private final Measures measures;
    private final Map<Integer, Transform> known = new ConcurrentHashMap<>();
    private final Map<Integer, Entity> gridOfAxis = new HashMap<>();

    Placements(StepFile file, Measures measures) {
        this.measures = measures;
        for (Entity grid : file.all("IFCGRID")) {
            for (int list = 7; list <= 9; list++) {
                for (Entity axis : grid.refs(list)) {
                    gridOfAxis.put(axis.id(), grid);
                }
            }
        }
    }

    Transform of(Entity product) {
        List<Entity> chain = new ArrayList<>();
        Transform world = Transform.IDENTITY;
        for (Entity link = Attributes.optionalRef(product, 5); link != null; link = parentOf(link)) {
            Transform found = known.get(link.id());
            if (found != null) {
                world = found;
                break;
            }
            if (chain.size() == LONGEST_CHAIN || chain.contains(link)) {
                throw new UnreadableItem(link, "is placed relative to itself, or over " + LONGEST_CHAIN + " levels");
            }
            chain.add(link);
        }
        for (int i = chain.size() - 1; i >= 0; i--) {
            world = world.of(relative(chain.get(i)));
            known.put(chain.get(i).id(), world);
        }
        return world;
    }

    private @Nullable Entity parentOf(Entity placement) {
        if (!placement.type().equals("IFCGRIDPLACEMENT")) {
            return Attributes.optionalRef(placement, 0);
        }
        List<Entity> axes = Attributes.refs(Attributes.ref(placement, placement.size() > 2 ? 1 : 0), 0);
        Entity grid = axes.isEmpty() ? null : gridOfAxis.get(axes.get(0).id());
        if (grid == null) {
            throw new UnreadableItem(placement, "lies on no grid");
        }
        return Attributes.optionalRef(grid, 5);
    }

    private Transform relative(Entity placement) {
        int index = switch (placement.type()) {
            case "IFCLOCALPLACEMENT" -> 1;
            case "IFCLINEARPLACEMENT" -> 2;
            case "IFCGRIDPLACEMENT" -> -1;
            default -> throw UnreadableItem.unsupported(placement, "placement");
        };
        if (index >= 0 && placement.isUnset(index)) {
            throw Attributes.invalid(placement, index);
        }
        return index < 0 ? onGrid(placement) : measures.position(placement, index);
    }

    /** IFC4X3 put an attribute before the two of earlier releases. */
    private Transform onGrid(Entity placement) {
        int first = placement.size() > 2 ? 1 : 0;
        Vec origin = intersection(Attributes.ref(placement, first));
        Entity towards = Attributes.optionalRef(placement, first + 1);
        Vec x = towards == null || towards.type().equals("IFCDIRECTION")
                ? Measures.direction(placement, first + 1, Vec.X)
                : intersection(towards).minus(origin);
        return Transform.frame(origin, Vec.Z, x);
    }

    /** Axes reach as far as they need: of all pairs of their segments, the one that misses by least counts. */
    private Vec intersection(Entity crossing) {
        List<Entity> axes = Attributes.refs(crossing, 0);
        double[] offsets = crossing.numbers(1);
        if (axes.size() != 2 || crossing.isBroken(1)) {
            throw Attributes.invalid(crossing, axes.size() == 2 ? 1 : 0);
        }
        MeshingBudget budget = new MeshingBudget();
        double[][] lines = new double[2][];
        for (int i = 0; i < 2; i++) {
            double[] curve = new Curves(measures, budget).points(Attributes.ref(axes.get(i), 1));
            lines[i] = Polylines.offset(
                    Attributes.flag(axes.get(i), 2) ? curve : Polylines.reversed(curve),
                    i < offsets.length ? measures.metres(crossing, offsets[i]) : 0);
        }
        budget.spend((long) lines[0].length * lines[1].length);
        Vec point = Polylines.crossing(lines[0], lines[1]);
        if (point == null) {
            throw new UnreadableItem(crossing, "joins axes that do not cross");
        }
        return new Vec(point.x(), point.y(), offsets.length > 2 ? measures.metres(crossing, offsets[2]) : 0);
    }
}
