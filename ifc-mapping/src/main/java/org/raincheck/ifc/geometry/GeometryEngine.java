package org.raincheck.ifc.geometry;

import java.util.ServiceLoader;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** Turns the bodies of products into faces. Engines other than the embedded one are found by {@link ServiceLoader}. */
public interface GeometryEngine {
    String EMBEDDED = "embedded";

    /** As users give it to {@code --geometry}. */
    String name();

    /** May mesh the whole file now, or each product when it is asked for. */
    Bodies open(IfcFile file, Progress progress);

    /** The bodies of one file. Safe for several threads, and never throws for a bad shape. */
    interface Bodies {
        /** The product's own body with its openings cut; {@link Shape#NONE} if it has none. */
        Shape body(Entity product);

        /** The same for a caller that does not mind whether the openings are cut. */
        default Shape uncutBody(Entity product) {
            return body(product);
        }
    }

    /** Throws an InputException if no such engine is installed. */
    static GeometryEngine named(String name) {
        if (name.equalsIgnoreCase(EMBEDDED)) {
            return new EmbeddedEngine();
        }
        StringBuilder known = new StringBuilder(EMBEDDED);
        for (GeometryEngine engine : ServiceLoader.load(GeometryEngine.class, GeometryEngine.class.getClassLoader())) {
            if (engine.name().equalsIgnoreCase(name)) {
                return engine;
            }
            known.append(", ").append(engine.name());
        }
        throw new InputException("There is no geometry engine \"" + name + "\". Installed: " + known + "."
                + (name.equalsIgnoreCase("ifcopenshell") ? " docs/ifcopenshell.md says how to add it." : ""));
    }
}
