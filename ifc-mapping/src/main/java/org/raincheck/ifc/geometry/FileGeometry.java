package org.raincheck.ifc.geometry;

import java.util.Optional;
import org.raincheck.base.Progress;
import org.raincheck.building.Box;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/**
 * All the geometry of one file. Bodies come from the chosen engine, and the rest always from the embedded one. Safe for
 * several threads. Shapes are not cached, and one that cannot be read comes back with its problem.
 */
public final class FileGeometry {
    private static final int DEEPEST_CLIPPING = 100;

    private final GeometryEngine.Bodies bodies;
    private final EmbeddedBodies embedded;

    public FileGeometry(IfcFile file, GeometryEngine engine, Progress progress) {
        this.bodies = engine.open(file, progress);
        this.embedded = bodies instanceof EmbeddedBodies own ? own : new EmbeddedBodies(file);
    }

    /** The product's own body, with its openings and those of the elements that it is part of cut out. */
    public Shape body(Entity product) {
        return bodies.body(product);
    }

    /** Quicker than {@link #body}, for a caller that does not mind whether the openings are cut. */
    public Shape uncutBody(Entity product) {
        return bodies.uncutBody(product);
    }

    /** Around the uncut body or, for one that cannot be read, where it seems to be. */
    public Optional<Box> roughBounds(Entity product) {
        return Optional.ofNullable(embedded.uncutBody(product).bounds());
    }

    /** From the product's coordinates to the world's; empty if it cannot be read. */
    public Optional<Transform> placement(Entity product) {
        try {
            return Optional.of(embedded.placements.of(product.detached()));
        } catch (UnreadableItem e) {
            return Optional.empty();
        }
    }

    /** Of an attribute that holds an axis placement; empty if it cannot be read. */
    public Optional<Transform> axes(Entity owner, int index) {
        try {
            return Optional.of(embedded.measures.position(owner, index));
        } catch (UnreadableItem e) {
            return Optional.empty();
        }
    }

    /** The extrusion that a product's body starts from, before it is clipped. */
    public Optional<Entity> extrusion(Entity product) {
        for (Entity body : Representations.body(Representations.all(product, new ShapeBuilder()))) {
            Entity item = body.refs(3).isEmpty() ? null : body.refs(3).get(0);
            for (int depth = 0;
                    item != null && item.type().startsWith("IFCBOOLEAN") && depth < DEEPEST_CLIPPING;
                    depth++) {
                item = item.ref(1);
            }
            if (item != null && item.type().equals("IFCEXTRUDEDAREASOLID")) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    /** The part of a product's shape that an IfcShapeAspect picks. */
    public Shape aspect(Entity aspect, Entity product) {
        ShapeBuilder mesh = new ShapeBuilder();
        try {
            for (Entity representation : aspect.detached().refs(0)) {
                embedded.newItems().addRepresentation(representation, mesh);
            }
        } catch (UnreadableItem e) {
            return Shape.NONE.withProblem(e.problem, null);
        }
        return placed(mesh, product);
    }

    /** The area within a product's FootPrint curves, as a surface. */
    public Shape footprint(Entity product) {
        return placed(new Footprints(embedded.measures, embedded.newItems()).of(product.detached()), product);
    }

    /** The surface of an IfcRelSpaceBoundary, on the side of its space. */
    public Shape boundarySurface(Entity boundary) {
        Entity relation = boundary.detached();
        try {
            Entity connection = Attributes.optionalRef(relation, 6);
            if (connection == null || !connection.type().equals("IFCCONNECTIONSURFACEGEOMETRY")) {
                return Shape.NONE;
            }
            ShapeBuilder mesh = new ShapeBuilder();
            embedded.newItems().add(Attributes.ref(connection, 0), mesh);
            mesh.tidy();
            return placed(mesh, Attributes.ref(relation, 4));
        } catch (UnreadableItem e) {
            return Shape.NONE.withProblem(e.problem, null);
        }
    }

    private Shape placed(ShapeBuilder mesh, Entity product) {
        try {
            return mesh.inWorld(embedded.placements.of(product.detached()));
        } catch (UnreadableItem e) {
            return Shape.NONE.withProblem(e.problem, null);
        }
    }
}
