package org.raincheck.ifc.geometry;

import org.raincheck.base.Progress;
import org.raincheck.ifc.schema.IfcFile;

/** The engine that needs nothing installed. It meshes a product when asked, so what is irrelevant costs nothing. */
final class EmbeddedEngine implements GeometryEngine {
    @Override
    public String name() {
        return EMBEDDED;
    }

    @Override
    public Bodies open(IfcFile file, Progress progress) {
        return new EmbeddedBodies(file);
    }
}
