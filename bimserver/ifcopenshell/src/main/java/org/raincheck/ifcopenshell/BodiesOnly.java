package org.raincheck.ifcopenshell;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.raincheck.ifc.geometry.Representations;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/**
 * A model in which each product keeps only the representations that are its body. IfcOpenShell meshes all of them, a
 * clearance or an older copy too, and its protocol does not say which is which.
 */
final class BodiesOnly {
    private static final int REPRESENTATIONS = 2;

    private BodiesOnly() {}

    static byte[] text(IfcFile file) {
        byte[] original = file.step().text();
        ByteArrayOutputStream text = new ByteArrayOutputStream(original.length);
        int copied = 0;
        List<Entity> shapes = new ArrayList<>(file.step().all("IFCPRODUCTDEFINITIONSHAPE"));
        // IFC2X3 allows its supertype as well.
        shapes.addAll(file.step().all("IFCPRODUCTREPRESENTATION"));
        shapes.sort(Comparator.comparingInt(Entity::start));
        for (Entity shape : shapes) {
            List<Entity> all = shape.refs(REPRESENTATIONS);
            List<Entity> body = Representations.body(all);
            if (body.size() < all.size()) {
                text.write(original, copied, shape.start() - copied);
                text.writeBytes(record(shape, body).getBytes(StandardCharsets.US_ASCII));
                copied = shape.end();
            }
        }
        text.write(original, copied, original.length - copied);
        return text.toByteArray();
    }

    private static String record(Entity shape, List<Entity> body) {
        String references = body.stream().map(part -> "#" + part.id()).collect(Collectors.joining(","));
        return "#" + shape.id() + "=" + shape.type() + "($,$,(" + references + "));";
    }
}
