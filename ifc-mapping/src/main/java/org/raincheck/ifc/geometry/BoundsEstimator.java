package org.raincheck.ifc.geometry;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** Guesses where an unreadable item lies from the points that can still be reached. For one product. */
final class BoundsEstimator {
    private static final int DEEPEST = 40;

    private final Measures measures;
    private Set<Integer> seen = new HashSet<>();
    private int visitsLeft = 500_000;

    BoundsEstimator(Measures measures) {
        this.measures = measures;
    }

    Bounds of(Entity item) {
        seen = new HashSet<>();
        return of(item, 0);
    }

    private Bounds of(Entity entity, int depth) {
        Bounds bounds = new Bounds();
        if (depth > DEEPEST || visitsLeft <= 0 || !seen.add(entity.id())) {
            return bounds;
        }
        visitsLeft--;
        try {
            add(entity.detached(), depth + 1, bounds);
        } catch (UnreadableItem e) {
            // A hint that is itself damaged is no hint.
            return bounds;
        }
        return bounds;
    }

    private void add(Entity entity, int depth, Bounds bounds) {
        String type = entity.type();
        if (type.equals("IFCCARTESIANPOINT")) {
            bounds.add(Vec.flat(measures.point(entity)));
        } else if (type.startsWith("IFCCARTESIANPOINTLIST")) {
            addPointList(entity, bounds);
        } else if (type.equals("IFCMAPPEDITEM")) {
            bounds.add(measures.mapping(entity).apply(below(Attributes.ref(entity, 0), 1, depth)));
        } else if (type.equals("IFCSHAPEREPRESENTATION")) {
            bounds.add(below(entity, 3, depth));
        } else if (type.startsWith("IFCBOOLEAN")) {
            bounds.add(below(entity, 1, depth));
        } else if (type.contains("AREASOLID")) {
            addSwept(entity, depth, bounds);
        } else if (type.equals("IFCBOUNDINGBOX")) {
            MeshingBudget budget = new MeshingBudget();
            bounds.add(Bounds.around(new Primitives(measures, new Curves(measures, budget), budget).boundingBox(entity))
                    .corners());
        } else if (!type.equals("IFCLINE") && !type.equals("IFCPLANE") && !type.endsWith("CONTEXT")) {
            for (int index = 0; index < entity.size(); index++) {
                bounds.add(below(entity, index, depth));
            }
        }
    }

    private void addPointList(Entity list, Bounds bounds) {
        for (Value point : list.value(0).items()) {
            double[] xyz = point.numbers();
            visitsLeft--;
            if (xyz.length == 2 || xyz.length == 3) {
                double z = xyz.length == 3 ? measures.metres(list, xyz[2]) : 0;
                bounds.add(new double[] {measures.metres(list, xyz[0]), measures.metres(list, xyz[1]), z});
            }
        }
    }

    private void addSwept(Entity solid, int depth, Bounds bounds) {
        Transform position = measures.position(solid, 1);
        Entity profile = solid.ref(0);
        Bounds area = new Bounds().add(below(solid, 0, depth));
        if (profile != null
                && profile.type().endsWith("PROFILEDEF")
                && !profile.type().contains("ARBITRARY")) {
            // Most parametric profiles start with their overall sizes.
            double size =
                    Math.max(profile.number(3).orElse(0), profile.number(4).orElse(0));
            double half = measures.metres(profile, profile.type().contains("RECTANGLE") ? size / 2 : size);
            area.add(measures.position(profile, 2).apply(ParametricProfile.rectangle(half, half, 0)));
        }
        bounds.add(position.apply(area.isEmpty() ? Vec.flat(Vec.ZERO) : area.corners()));
        if (solid.type().startsWith("IFCEXTRUDED")) {
            Vec along = position.turn(Measures.direction(solid, 2)).times(measures.length(solid, 3));
            bounds.add(Transform.shift(along).apply(bounds.corners()));
        } else if (!solid.type().startsWith("IFCREVOLVED")) {
            bounds.add(position.apply(below(solid, 2, depth)));
        }
    }

    /** The corners of a box around all that an attribute refers to. */
    private double[] below(Entity owner, int index, int depth) {
        Bounds bounds = new Bounds();
        List<Value> rows = owner.value(index).items();
        for (Value row : rows.isEmpty() ? List.of(owner.value(index)) : rows) {
            for (Entity part : row.entities()) {
                bounds.add(of(part, depth).corners());
            }
        }
        return bounds.corners();
    }
}
