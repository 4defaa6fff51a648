package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.building.Identity;
import org.raincheck.ifc.geometry.FileGeometry;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** One or more files as one model, in the coordinates of the first. It and its products are safe for several threads. */
public final class Model {
    private final List<ModelFile> files = new ArrayList<>();

    /** There must be at least one file. */
    public Model(List<IfcFile> ifcFiles, GeometryEngine engine, Progress progress) {
        for (IfcFile file : ifcFiles) {
            Alignment alignment =
                    files.isEmpty() ? Alignment.NONE : Georeference.of(file).into(Georeference.of(ifcFiles.get(0)));
            files.add(new ModelFile(files.size(), file, new FileGeometry(file, engine, progress), alignment));
        }
    }

    /** Those of a class, such as {@code IfcWall}, and its subclasses; by file, then by number. */
    public List<Product> products(String className) {
        List<Product> products = new ArrayList<>();
        for (ModelFile file : files) {
            products.addAll(file.products(file.ifc.all(className)));
        }
        return products;
    }

    /** The product that a room or element of this model was made from. */
    public Product product(Identity identity) {
        ModelFile file = files.get(identity.fileIndex());
        Entity entity = file.ifc.step().entity((int) identity.entityNumber());
        if (entity == null) {
            throw new IllegalArgumentException(identity + " is not of this model");
        }
        return file.product(entity);
    }

    /** The direction of north, anticlockwise from the x axis. */
    public double northRad() {
        return Georeference.northRad(files.get(0).ifc);
    }

    /** The flaws met so far in the files and their properties, so ask last. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> found = new ArrayList<>();
        for (ModelFile file : files) {
            found.addAll(file.ifc.diagnostics());
            found.addAll(file.inputSets.diagnostics());
        }
        return found;
    }
}
