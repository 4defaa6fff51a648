package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** The tessellated shapes of IFC4, whose faces pick their corners from a list by number. */
record FaceSets(Measures measures, MeshingBudget budget) {
    /** The numbers count from one. */
    static double[] pick(Entity owner, double[] points, double[] numbers) {
        if (numbers.length == 0) {
            throw new UnreadableItem(owner, "has a missing or damaged list of corners");
        }
        double[] picked = new double[3 * numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            int number = (int) numbers[i];
            if (number < 1 || number > points.length / 3 || number != numbers[i]) {
                throw new UnreadableItem(owner, "names a corner that its list of points lacks");
            }
            System.arraycopy(points, 3 * (number - 1), picked, 3 * i, 3);
        }
        return picked;
    }

    List<Polyhedron> triangulated(Entity set) {
        // Before its second addendum, IFC4 had lists of normal indices where PnIndex now stands.
        double[] points = pointsOf(set, 4);
        List<Face> faces = new ArrayList<>();
        for (Value triangle : Attributes.items(set, 3)) {
            add(faces, List.of(pick(set, points, triangle.numbers())));
        }
        return List.of(Polyhedron.of(faces));
    }

    List<Polyhedron> polygonal(Entity set) {
        double[] points = pointsOf(set, 3);
        List<Face> faces = new ArrayList<>();
        for (Entity face : Attributes.refs(set, 2)) {
            List<double[]> loops = new ArrayList<>(1);
            loops.add(Polylines.loop(pick(face, points, face.numbers(0))));
            if (!face.isUnset(1)) {
                for (Value hole : Attributes.items(face, 1)) {
                    loops.add(Polylines.loop(pick(face, points, hole.numbers())));
                }
            }
            add(faces, Faces.outerFirst(loops));
        }
        return List.of(Polyhedron.of(faces));
    }

    private double[] pointsOf(Entity set, int indirection) {
        double[] points = measures.pointList(Attributes.ref(set, 0));
        budget.spend(10L * points.length);
        if (set.isBroken(indirection)) {
            throw Attributes.invalid(set, indirection);
        }
        double[] numbers = set.numbers(indirection);
        return numbers.length == 0 ? points : pick(set, points, numbers);
    }

    private void add(List<Face> faces, List<double[]> loops) {
        for (double[] loop : loops) {
            budget.allot(loop.length / 3);
        }
        Faces.add(faces, loops, Faces.WARP_M, budget);
    }
}
