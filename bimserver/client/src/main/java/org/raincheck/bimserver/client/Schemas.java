package org.raincheck.bimserver.client;

import org.raincheck.base.InputException;
import org.raincheck.ifc.schema.IfcSchema;

/** The two IFC releases that BIMserver stores, by its names for them. */
final class Schemas {
    private Schemas() {}

    static IfcSchema ofProject(String name) {
        return name.equalsIgnoreCase("ifc4") ? IfcSchema.IFC4 : IfcSchema.IFC2X3;
    }

    /** Refuses a release that no project can hold. */
    static String projectName(IfcSchema schema) {
        return switch (schema) {
            case IFC2X3 -> "ifc2x3tc1";
            case IFC4 -> "ifc4";
            case IFC2X, IFC4X3 ->
                throw new InputException("The model is " + schema + ", and BIMserver stores only IFC2X3 and IFC4."
                        + " Export it as one of those, or check the file itself with raincheck check.");
        };
    }

    /** Asked for by content type, the server hands out the IFC2X3 serializer for both. */
    static String serializerName(IfcSchema schema) {
        return schema == IfcSchema.IFC4 ? "Ifc4 (Streaming)" : "Ifc2x3tc1 (Streaming)";
    }
}
