package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.ifc.step.Entity;

/** Turns the curves of a FootPrint representation, whole or in loose pieces, into faces. For one product. */
final class Footprints {
    private final Measures measures;
    private final ItemMesher items;
    private final List<double[]> lines = new ArrayList<>();

    Footprints(Measures measures, ItemMesher items) {
        this.measures = measures;
        this.items = items;
    }

    ShapeBuilder of(Entity product) {
        ShapeBuilder mesh = new ShapeBuilder();
        try {
            for (Entity representation : Representations.all(product, mesh)) {
                if (Representations.isNamed(representation, "FootPrint")) {
                    collect(Attributes.refs(representation, 3), Transform.IDENTITY);
                }
            }
            mesh.solids.add(new Polyhedron(nested(loops()), false));
        } catch (UnreadableItem e) {
            mesh.fail(e.problem);
        }
        mesh.tidy();
        return mesh;
    }

    private void collect(List<Entity> parts, Transform transform) {
        for (Entity part : parts) {
            items.budget.enter(part);
            try {
                switch (part.type()) {
                    case "IFCGEOMETRICCURVESET", "IFCGEOMETRICSET" -> collect(Attributes.refs(part, 0), transform);
                    case "IFCMAPPEDITEM" ->
                        collect(
                                Attributes.refs(Attributes.ref(Attributes.ref(part, 0), 1), 3),
                                transform.of(measures.mapping(part)));
                    case "IFCANNOTATIONFILLAREA" -> {
                        collect(Attributes.refs(part, 0), transform);
                        collect(Attributes.optionalRefs(part, 1), transform);
                    }
                    case "IFCCARTESIANPOINT", "IFCTEXTLITERAL", "IFCTEXTLITERALWITHEXTENT" -> {}
                    default -> lines.add(transform.apply(items.curves.points(part)));
                }
            } finally {
                items.budget.leave();
            }
        }
    }

    /** A chain that stays open is closed by a straight line. */
    private List<double[]> loops() {
        items.budget.spend(50L * lines.size() * lines.size());
        List<double[]> loops = new ArrayList<>();
        while (!lines.isEmpty()) {
            double[] chain = lines.remove(0);
            for (int i = 0; i < lines.size() && !Polylines.isClosed(chain); i++) {
                boolean forward = Polylines.joins(Polylines.last(chain), Polylines.first(lines.get(i)));
                if (forward || Polylines.joins(Polylines.last(chain), Polylines.last(lines.get(i)))) {
                    double[] next = lines.remove(i);
                    chain = Polylines.joined(List.of(chain, forward ? next : Polylines.reversed(next)));
                    i = -1;
                }
            }
            if (Vec.areaOf(chain).length() > 1e-6) {
                loops.add(Polylines.loop(chain));
            }
        }
        return loops;
    }

    /** A loop within a larger one is a hole in it. */
    private List<Face> nested(List<double[]> loops) {
        loops.sort(Comparator.comparingDouble(loop -> -Vec.areaOf(loop).length()));
        List<Face> faces = new ArrayList<>();
        for (double[] loop : loops) {
            Vec probe = Polylines.at(loop, 0.5);
            Face around = null;
            for (Face face : faces) {
                items.budget.spend(Faces.cornersOf(face));
                around = Faces.coversInPlan(face, probe) ? face : around;
            }
            if (around == null) {
                faces.add(new Face(new ArrayList<>(List.of(loop))));
            } else {
                around.loops().add(loop);
            }
        }
        return faces;
    }
}
