package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raincheck.base.Progress;
import org.raincheck.ifc.geometry.FileGeometry;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** The projects of one file. A merged file may keep several, each with its own units. */
final class Projects {
    private final ModelFile main;
    private final List<ModelFile> all = new ArrayList<>();
    /** By the records of the projects and of their representation contexts. */
    private final Map<Entity, ModelFile> byRecord = new HashMap<>();

    Projects(int index, IfcFile file, GeometryEngine engine, Progress progress) {
        main = new ModelFile(index, file, new FileGeometry(file, engine, progress));
        all.add(main);
        List<Entity> projects = file.all("IfcProject");
        Set<Entity> shared = new HashSet<>();
        for (Entity project : projects.size() > 1 ? projects : List.<Entity>of()) {
            IfcFile own = file.inUnitsOf(project);
            // Other engines know one set of units for a file.
            ModelFile view = own == file
                    ? main
                    : new ModelFile(
                            index, own, new FileGeometry(own, GeometryEngine.named(GeometryEngine.EMBEDDED), progress));
            if (view != main) {
                all.add(view);
            }
            byRecord.put(project, view);
            for (Entity context : project.refs(7)) {
                if (byRecord.put(context, view) != null) {
                    shared.add(context);
                }
            }
        }
        byRecord.keySet().removeAll(shared);
    }

    /** The file in the units of its first project. */
    ModelFile main() {
        return main;
    }

    void align(Alignment alignment) {
        all.forEach(view -> view.alignment = alignment);
    }

    /** Its shape's context tells a product's project, or else the spatial structure does. */
    Product product(Entity entity) {
        Product product = main.product(entity);
        if (all.size() == 1) {
            return product;
        }
        Entity shape = product.is("IfcProduct") ? entity.ref(6) : null;
        for (Entity representation : shape == null ? List.<Entity>of() : shape.refs(2)) {
            Entity context = representation.ref(0);
            ModelFile view = context == null ? null : byRecord.getOrDefault(context, byRecord.get(context.ref(6)));
            if (view != null) {
                return view.product(entity);
            }
        }
        Product project = product.within("IfcProject");
        return project == null
                ? product
                : byRecord.getOrDefault(project.entity(), main).product(entity);
    }

    List<Product> products(String className) {
        List<Product> products = new ArrayList<>();
        for (Entity entity : main.ifc.all(className)) {
            products.add(product(entity));
        }
        return products;
    }
}
