package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** The bodies of one file's products, by the embedded engine. */
final class EmbeddedBodies implements GeometryEngine.Bodies {
    /** After so many products have run into the limits, the rest get tighter ones, or the file could take hours. */
    private static final int TOLERATED_OVERRUNS = 4;

    final Measures measures;
    final Placements placements;

    private final OpeningRelations features;
    private final Map<Integer, ShapeBuilder> meshedMaps = new ConcurrentHashMap<>();
    private final AtomicInteger overruns = new AtomicInteger();

    EmbeddedBodies(IfcFile file) {
        this.measures = new Measures(file.units());
        this.placements = new Placements(file.step(), measures);
        this.features = new OpeningRelations(file);
    }

    ItemMesher newItems() {
        return new ItemMesher(measures, meshedMaps, new MeshingBudget(overruns.get() < TOLERATED_OVERRUNS ? 1 : 500));
    }

    @Override
    public Shape body(Entity product) {
        return shape(product.detached(), features.of(product));
    }

    @Override
    public Shape uncutBody(Entity product) {
        return shape(product.detached(), List.of());
    }

    /** Openings are cut in the product's own coordinates, which are small wherever the building stands. */
    private Shape shape(Entity product, List<Entity> relations) {
        ItemMesher items = newItems();
        ShapeBuilder mesh = mesh(product, items, true);
        if (mesh.solids.isEmpty() && mesh.problem == null) {
            return Shape.NONE;
        }
        try {
            Transform placement = placements.of(product);
            if (!relations.isEmpty()) {
                applyFeatures(relations, mesh, placement.inverse(), items);
            }
            if (items.budget.isSpent()) {
                mesh.giveUpIfHuge();
            }
            return mesh.inWorld(placement);
        } catch (UnreadableItem e) {
            return Shape.NONE.withProblem(e.problem, null);
        } finally {
            if (items.budget.isSpent()) {
                overruns.incrementAndGet();
            }
        }
    }

    private ShapeBuilder mesh(Entity product, ItemMesher items, boolean withReference) {
        ShapeBuilder mesh = new ShapeBuilder();
        List<Entity> all = Representations.all(product, mesh);
        for (Entity body : Representations.body(all)) {
            if (withReference || !Representations.isNamed(body, "Reference")) {
                items.addRepresentation(body, mesh);
                if (mesh.solids.isEmpty()
                        && Representations.isNamed(body, "Body")
                        && !body.refs(3).isEmpty()) {
                    mesh.fail(body + " leaves no surface");
                }
            }
        }
        if (mesh.problem != null && mesh.solids.isEmpty() && mesh.lost.diagonal() == 0) {
            for (Entity other : all) {
                mesh.lost.add(items.whereabouts.of(other).corners());
            }
        }
        return mesh;
    }

    /** An opening that has only a Reference shape is already cut out of its host, as IFC4 defines. */
    private void applyFeatures(List<Entity> relations, ShapeBuilder mesh, Transform intoHost, ItemMesher items) {
        List<Polyhedron> cutters = new ArrayList<>();
        for (Entity relation : relations) {
            try {
                Entity feature = Attributes.ref(relation.detached(), 5);
                ShapeBuilder part = mesh(feature, items, false);
                Transform transform = intoHost.of(placements.of(feature));
                if (!OpeningRelations.cuts(relation)) {
                    mesh.add(part, transform);
                } else if (part.problem == null) {
                    cutters.addAll(transform.apply(part.cutters(feature)));
                } else {
                    mesh.fail("its opening #" + feature.id() + " cannot be cut, because " + part.problem);
                }
            } catch (UnreadableItem e) {
                mesh.fail(e.problem);
            }
        }
        try {
            mesh.solids = new Booleans(items.budget).difference(mesh.solids, cutters);
        } catch (UnreadableItem e) {
            mesh.fail("its openings cannot be cut, because " + e.problem);
        }
    }
}
