package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.ifc.step.Entity;

/** Boundary representations and surface models: shells of faces, whose loops are points or edges. */
final class Shells {
    private final Measures measures;
    private final Curves curves;
    private final Profiles profiles;
    private final MeshingBudget budget;

    /** Each edge serves two faces, which must get the same points from it. */
    private final Map<Integer, double[]> edges = new HashMap<>();

    Shells(Measures measures, Curves curves, Profiles profiles, MeshingBudget budget) {
        this.measures = measures;
        this.curves = curves;
        this.profiles = profiles;
        this.budget = budget;
    }

    List<Polyhedron> brep(Entity brep) {
        List<Face> faces = new ArrayList<>();
        addShell(Attributes.ref(brep, 0), faces);
        for (Entity cavity : Attributes.optionalRefs(brep, 1)) {
            addShell(cavity, faces);
        }
        return List.of(new Polyhedron(faces, faces.size() >= 4));
    }

    List<Polyhedron> surfaces(List<Entity> shells) {
        List<Polyhedron> solids = new ArrayList<>();
        for (Entity shell : shells) {
            List<Face> faces = new ArrayList<>();
            addShell(shell, faces);
            solids.add(Polyhedron.of(faces));
        }
        return solids;
    }

    List<Polyhedron> singleFace(Entity face) {
        List<Face> faces = new ArrayList<>();
        addFace(face, faces);
        return List.of(new Polyhedron(faces, false));
    }

    /** Through detached faces, so that a large shell is not held in memory twice. */
    private void addShell(Entity shell, List<Face> faces) {
        for (Entity face : Attributes.refs(shell, 0)) {
            addFace(face.detached(), faces);
        }
    }

    private void addFace(Entity face, List<Face> faces) {
        boolean faceted = face.type().equals("IFCFACE");
        if (!faceted && !face.type().equals("IFCADVANCEDFACE") && !face.type().equals("IFCFACESURFACE")) {
            throw UnreadableItem.unsupported(face, "face");
        }
        List<Entity> bounds = Attributes.refs(face, 0);
        List<double[]> loops = new ArrayList<>(bounds.size());
        for (int i = 0; i < bounds.size(); i++) {
            double[] points = loop(Attributes.ref(bounds.get(i), 0));
            budget.allot(1 + points.length / 3);
            if (points.length >= 9) {
                loops.add(faceted || Attributes.flag(bounds.get(i), 1) ? points : Polylines.reversed(points));
            }
        }
        if (!faceted && !Attributes.ref(face, 1).type().equals("IFCPLANE")) {
            CurvedSurface surface = CurvedSurface.of(Attributes.ref(face, 1), measures, profiles, budget);
            new CurvedFace(face, surface, budget).addTo(faces, loops);
        } else if (!loops.isEmpty()) {
            Faces.add(faces, Faces.outerFirst(loops), Faces.WARP_M, budget);
        }
    }

    private double[] loop(Entity loop) {
        if (loop.type().equals("IFCPOLYLOOP")) {
            return Polylines.loop(measures.points(Attributes.refs(loop, 0)));
        }
        if (loop.type().equals("IFCVERTEXLOOP")) {
            return Vec.flat(vertex(loop, 0));
        }
        List<double[]> parts = new ArrayList<>();
        for (Entity oriented : Attributes.refs(Attributes.as(loop, "IFCEDGELOOP"), 0)) {
            double[] points = edge(Attributes.ref(Attributes.as(oriented, "IFCORIENTEDEDGE"), 2));
            budget.allot(points.length / 3);
            parts.add(Attributes.flag(oriented, 3) ? points : Polylines.reversed(points));
        }
        return Polylines.loop(Curves.chained(parts));
    }

    private double[] edge(Entity edge) {
        double[] points = edges.get(edge.id());
        if (points == null) {
            points = edge.type().equals("IFCEDGECURVE")
                    ? curves.between(
                            Attributes.ref(edge, 2), vertex(edge, 0), vertex(edge, 1), Attributes.flag(edge, 3))
                    : Vec.flat(vertex(edge, 0), vertex(edge, 1));
            edges.put(edge.id(), points);
        }
        return points;
    }

    private Vec vertex(Entity owner, int index) {
        return measures.point(Attributes.ref(Attributes.ref(owner, index, "IFCVERTEXPOINT"), 0));
    }
}
