package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** One or more files as one model, in the coordinates of the first. It and its products are safe for several threads. */
public final class Model {
    private final List<Projects> files = new ArrayList<>();
    private final List<Diagnostic> placing = new ArrayList<>();

    /** There must be at least one file. */
    public Model(List<IfcFile> ifcFiles, GeometryEngine engine, Progress progress) {
        for (IfcFile file : ifcFiles) {
            Projects projects = new Projects(files.size(), file, engine, progress);
            if (!files.isEmpty()) {
                projects.align(Federation.alignment(files.get(0), projects, placing));
            }
            files.add(projects);
        }
    }

    /**
     * Those of a class, such as {@code IfcWall}, and its subclasses; by file, then by number. What is demolished or
     * temporary is left out.
     */
    public List<Product> products(String className) {
        List<Product> products = new ArrayList<>();
        for (Projects file : files) {
            products.addAll(file.products(className));
        }
        products.removeIf(product -> product.file().phases.isGone(product));
        return products;
    }

    /** Roughly around what a file builds or installs; null if none of that has a shape. */
    public @Nullable Box extent(int fileIndex) {
        return Federation.extent(files.get(fileIndex));
    }

    /** A gap for each file that lists elements which it does not hold. */
    public List<Diagnostic> lostElements() {
        return files.stream()
                .flatMap(file -> file.main().ifc.lostElements().stream())
                .toList();
    }

    /** The product that a room or element of this model was made from. */
    public Product product(Identity identity) {
        Projects file = files.get(identity.fileIndex());
        Entity entity = file.main().ifc.step().entity((int) identity.entityNumber());
        if (entity == null) {
            throw new IllegalArgumentException(identity + " is not of this model");
        }
        return file.product(entity);
    }

    /** The direction of north, anticlockwise from the x axis. */
    public double northRad() {
        return Georeference.northRad(files.get(0).main().ifc);
    }

    /** The flaws met so far in the files and their properties, so ask last. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> found = new ArrayList<>(placing);
        for (Projects projects : files) {
            ModelFile file = projects.main();
            file.phases.diagnostic(projects).ifPresent(found::add);
            found.addAll(file.ifc.diagnostics());
            found.addAll(file.inputSets.diagnostics());
        }
        return found;
    }
}
