package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raincheck.ifc.schema.IfcClasses;
import org.raincheck.ifc.step.Entity;

/** Meshes the representation items of one product. An item that cannot be read spares the others. For one thread. */
final class ItemMesher {
    /** Each clipping of a wall wraps the one before, so such chains are long and are followed without recursion. */
    private static final int LONGEST_BOOLEAN_CHAIN = 10_000;

    final MeshingBudget budget;
    final Curves curves;
    final BoundsEstimator whereabouts;

    private final Measures measures;
    private final Profiles profiles;
    private final Sweeps sweeps;
    private final Shells shells;
    private final Primitives primitives;
    private final Map<Integer, ShapeBuilder> meshedMaps;
    private final Set<Integer> openMaps = new HashSet<>();

    /** The map is shared by all products of a file, so that a representation map is meshed once. */
    ItemMesher(Measures measures, Map<Integer, ShapeBuilder> meshedMaps, MeshingBudget budget) {
        this.budget = budget;
        this.measures = measures;
        this.meshedMaps = meshedMaps;
        this.curves = new Curves(measures, budget);
        this.profiles = new Profiles(measures, curves, budget);
        this.sweeps = new Sweeps(measures, curves, profiles, budget);
        this.shells = new Shells(measures, curves, profiles, budget);
        this.primitives = new Primitives(measures, curves, budget);
        this.whereabouts = new BoundsEstimator(measures);
    }

    void addRepresentation(Entity representation, ShapeBuilder mesh) {
        List<Entity> items = representation.refs(3);
        if (items.size() != representation.value(3).size()) {
            mesh.fail(Attributes.invalid(representation, 3).problem);
        }
        for (Entity item : items) {
            add(item.detached(), mesh);
        }
        mesh.tidy();
    }

    void add(Entity item, ShapeBuilder mesh) {
        try {
            List<Polyhedron> solids = solids(item, mesh);
            mesh.solids.addAll(solids);
        } catch (UnreadableItem e) {
            mesh.fail(e.problem);
            mesh.lost.add(whereabouts.of(item).corners());
        }
    }

    /** The mesh hears of parts that are lost while the rest can be used. */
    private List<Polyhedron> solids(Entity item, ShapeBuilder mesh) {
        budget.enter(item);
        try {
            return switch (item.type()) {
                case "IFCEXTRUDEDAREASOLID", "IFCEXTRUDEDAREASOLIDTAPERED" -> sweeps.extruded(item);
                case "IFCFACETEDBREP", "IFCFACETEDBREPWITHVOIDS", "IFCADVANCEDBREP", "IFCADVANCEDBREPWITHVOIDS" ->
                    shells.brep(item);
                case "IFCMAPPEDITEM" -> mapped(item, mesh);
                case "IFCBOOLEANRESULT", "IFCBOOLEANCLIPPINGRESULT" -> combined(item, mesh);
                case "IFCCSGSOLID" -> solids(Attributes.ref(item, 0), mesh);
                case "IFCPOLYGONALFACESET" -> new FaceSets(measures, budget).polygonal(item);
                case "IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK" ->
                    new FaceSets(measures, budget).triangulated(item);
                case "IFCSHELLBASEDSURFACEMODEL", "IFCFACEBASEDSURFACEMODEL" ->
                    shells.surfaces(Attributes.refs(item, 0));
                case "IFCCONNECTEDFACESET", "IFCOPENSHELL", "IFCCLOSEDSHELL" -> shells.surfaces(List.of(item));
                case "IFCFACE", "IFCFACESURFACE", "IFCADVANCEDFACE" -> shells.singleFace(item);
                case "IFCREVOLVEDAREASOLID", "IFCREVOLVEDAREASOLIDTAPERED" -> sweeps.revolved(item);
                case "IFCSWEPTDISKSOLID", "IFCSWEPTDISKSOLIDPOLYGONAL" -> sweeps.disk(item);
                case "IFCSURFACECURVESWEPTAREASOLID", "IFCFIXEDREFERENCESWEPTAREASOLID" -> sweeps.alongDirectrix(item);
                case "IFCSURFACEOFLINEAREXTRUSION" -> sweeps.extrudedSurface(item);
                case "IFCCURVEBOUNDEDPLANE" -> boundedPlane(item);
                case "IFCBLOCK",
                        "IFCRECTANGULARPYRAMID",
                        "IFCRIGHTCIRCULARCYLINDER",
                        "IFCRIGHTCIRCULARCONE",
                        "IFCSPHERE" -> primitives.solid(item);
                case "IFCBOUNDINGBOX" -> primitives.boundingBox(item);
                case "IFCGEOMETRICSET" -> set(item, mesh);
                default -> nothingIfDrawing(item);
            };
        } finally {
            budget.leave();
        }
    }

    /** Lines, points and text within a body bound nothing. */
    private static List<Polyhedron> nothingIfDrawing(Entity item) {
        String type = item.type();
        if (IfcClasses.isA(type, "IfcCurve")
                || IfcClasses.isA(type, "IfcPoint")
                || IfcClasses.isA(type, "IfcTextLiteral")
                || IfcClasses.isA(type, "IfcLightSource")
                || type.equals("IFCGEOMETRICCURVESET")
                || type.equals("IFCANNOTATIONFILLAREA")) {
            return List.of();
        }
        throw UnreadableItem.unsupported(item, "shape");
    }

    private List<Polyhedron> set(Entity set, ShapeBuilder mesh) {
        List<Polyhedron> solids = new ArrayList<>();
        for (Entity element : Attributes.refs(set, 0)) {
            solids.addAll(solids(element, mesh));
        }
        return solids;
    }

    private List<Polyhedron> boundedPlane(Entity surface) {
        List<Face> faces = new ArrayList<>();
        Faces.add(faces, profiles.boundaries(surface, 1), Faces.WARP_M, budget);
        return measures.position(Attributes.ref(surface, 0, "IFCPLANE"), 0)
                .apply(List.of(new Polyhedron(faces, false)));
    }

    private List<Polyhedron> mapped(Entity item, ShapeBuilder mesh) {
        Entity map = Attributes.ref(item, 0, "IFCREPRESENTATIONMAP");
        Transform transform = measures.mapping(item);
        ShapeBuilder source = meshedMaps.get(map.id());
        if (source == null) {
            Entity representation = Attributes.ref(map, 1);
            if (!openMaps.add(map.id())) {
                throw new UnreadableItem(map, "contains itself");
            }
            source = new ShapeBuilder();
            addRepresentation(representation, source);
            openMaps.remove(map.id());
            // What a problem leaves over may depend on the way here, and must not depend on who came first.
            if (source.problem == null) {
                meshedMaps.put(map.id(), source);
            }
        }
        for (Polyhedron solid : source.solids) {
            budget.allot(solid);
        }
        mesh.addLosses(source, transform);
        return transform.apply(source.solids);
    }

    /** If a later operand cannot be read, the result so far stands, with the problem. */
    private List<Polyhedron> combined(Entity result, ShapeBuilder mesh) {
        List<Entity> chain = new ArrayList<>();
        Entity first = result;
        for (; first.type().startsWith("IFCBOOLEAN"); first = Attributes.ref(first, 1)) {
            if (chain.size() == LONGEST_BOOLEAN_CHAIN) {
                throw new UnreadableItem(
                        result, "is its own operand, or has over " + LONGEST_BOOLEAN_CHAIN + " of them");
            }
            budget.spend(200);
            chain.add(first);
        }
        List<Polyhedron> solids = solids(first, mesh);
        for (int i = chain.size() - 1; i >= 0; i--) {
            try {
                solids = apply(chain.get(i), solids, mesh);
            } catch (UnreadableItem e) {
                mesh.fail(e.problem);
            }
        }
        return solids;
    }

    private List<Polyhedron> apply(Entity operation, List<Polyhedron> solids, ShapeBuilder mesh) {
        Entity operand = Attributes.ref(operation, 2);
        ShapeBuilder second = new ShapeBuilder();
        second.solids = Primitives.isHalfSpace(operand) ? primitives.halfSpace(operand, solids) : solids(operand, mesh);
        second.tidy();
        return switch (operation.text(0)) {
            case "DIFFERENCE" -> new Booleans(budget).difference(solids, second.cutters(operand));
            case "INTERSECTION" -> new Booleans(budget).intersection(solids, second.cutters(operand));
            case "UNION" -> {
                second.solids.addAll(new Booleans(budget).difference(solids, second.cutters(operand)));
                yield second.solids;
            }
            default -> throw Attributes.invalid(operation, 0);
        };
    }
}
