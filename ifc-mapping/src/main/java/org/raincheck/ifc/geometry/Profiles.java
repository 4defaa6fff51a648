package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.ifc.step.Entity;

/** Turns profiles into faces in the xy plane. */
final class Profiles {
    private final Measures measures;
    private final Curves curves;
    private final MeshingBudget budget;

    Profiles(Measures measures, Curves curves, MeshingBudget budget) {
        this.measures = measures;
        this.curves = curves;
        this.budget = budget;
    }

    static boolean isOpen(Entity profile) {
        return profile.type().equals("IFCARBITRARYOPENPROFILEDEF");
    }

    /** For a swept surface, which takes a profile's line and not its area. */
    double[] line(Entity profile) {
        if (isOpen(profile)) {
            return curves.points(Attributes.ref(profile, 2));
        }
        double[] loop = faces(profile).get(0).loops().get(0);
        return Polylines.joined(List.of(loop, Vec.flat(Polylines.first(loop))));
    }

    /** At least one, and several for a composite profile. */
    List<Face> faces(Entity profile) {
        budget.enter(profile);
        try {
            return switch (profile.type()) {
                case "IFCARBITRARYCLOSEDPROFILEDEF" -> area(profile, List.of(curves.loop(Attributes.ref(profile, 2))));
                case "IFCARBITRARYPROFILEDEFWITHVOIDS" -> area(profile, boundaries(profile, 2));
                case "IFCCENTERLINEPROFILEDEF" -> area(profile, strip(profile));
                case "IFCCOMPOSITEPROFILEDEF" -> composite(profile);
                case "IFCDERIVEDPROFILEDEF" ->
                    moved(faces(Attributes.ref(profile, 2)), measures.operator(Attributes.ref(profile, 3)));
                case "IFCMIRROREDPROFILEDEF" ->
                    moved(faces(Attributes.ref(profile, 2)), new Transform(Vec.ZERO, Vec.X.times(-1), Vec.Y, Vec.Z));
                default ->
                    moved(
                            area(profile, new ParametricProfile(measures, profile).loops()),
                            measures.position(profile, 2));
            };
        } finally {
            budget.leave();
        }
    }

    /** The loops of an outer curve, and of the list of inner ones in the next attribute. */
    List<double[]> boundaries(Entity owner, int outerIndex) {
        List<double[]> loops = new ArrayList<>();
        loops.add(curves.loop(Attributes.ref(owner, outerIndex)));
        for (Entity inner : Attributes.optionalRefs(owner, outerIndex + 1)) {
            double[] hole = curves.loop(inner);
            if (hole.length >= 9) {
                loops.add(hole);
            }
        }
        return loops;
    }

    private List<Face> area(Entity profile, List<double[]> loops) {
        if (!(Vec.areaOf(loops.get(0)).length() > 1e-12)) {
            throw new UnreadableItem(profile, "encloses no area");
        }
        Face face = new Face(loops);
        budget.allot(Faces.cornersOf(face));
        return List.of(face);
    }

    private List<double[]> strip(Entity profile) {
        double[] centre = curves.points(Attributes.ref(profile, 2));
        double half = measures.positiveLength(profile, 3) / 2;
        double[] left = Polylines.offset(centre, half);
        double[] right = Polylines.reversed(Polylines.offset(centre, -half));
        return Polylines.isClosed(centre)
                ? Faces.outerFirst(new ArrayList<>(List.of(Polylines.loop(left), Polylines.loop(right))))
                : List.of(Polylines.joined(List.of(left, right)));
    }

    private List<Face> composite(Entity profile) {
        List<Face> faces = new ArrayList<>();
        for (Entity part : Attributes.refs(profile, 2)) {
            faces.addAll(faces(part));
        }
        if (faces.isEmpty()) {
            throw Attributes.invalid(profile, 2);
        }
        return faces;
    }

    private static List<Face> moved(List<Face> faces, Transform transform) {
        List<Face> moved = new ArrayList<>(faces.size());
        for (Face face : faces) {
            moved.add(transform.apply(face));
        }
        return moved;
    }
}
