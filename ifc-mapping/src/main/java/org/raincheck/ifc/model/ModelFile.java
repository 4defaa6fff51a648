package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.geometry.FileGeometry;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** One file of a model, with the indexes that its products share. */
final class ModelFile {
    final int index;
    final IfcFile ifc;
    final FileGeometry geometry;
    final Phases phases;
    final Relations relations;
    final InputSets inputSets;
    final Materials materials;
    /** Set while the model is being made, before any shape is remembered. */
    volatile Alignment alignment = Alignment.NONE;

    private final Map<Integer, Product> products = new ConcurrentHashMap<>();

    ModelFile(int index, IfcFile ifc, FileGeometry geometry) {
        this.index = index;
        this.ifc = ifc;
        this.geometry = geometry;
        this.phases = new Phases(ifc);
        this.relations = new Relations(ifc);
        this.inputSets = new InputSets(ifc);
        this.materials = new Materials(ifc, relations);
    }

    Product product(Entity entity) {
        Product known = products.get(entity.id());
        if (known == null) {
            Product fresh = new Product(this, entity);
            known = products.putIfAbsent(entity.id(), fresh);
            return known == null ? fresh : known;
        }
        return known;
    }

    List<Product> products(List<Entity> entities) {
        List<Product> found = new ArrayList<>(entities.size());
        for (Entity entity : entities) {
            found.add(product(entity));
        }
        return found;
    }

    @Nullable
    Product first(Entity from, Relation relation) {
        List<Entity> found = relations.follow(from, relation);
        return found.isEmpty() ? null : product(found.get(0));
    }
}
