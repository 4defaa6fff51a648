package org.raincheck.ifc.schema;

import java.util.Locale;
import java.util.Optional;

/** The families of IFC releases that differ in what we read or write. */
public enum IfcSchema {
    /** IFC2X and IFC2X2. */
    IFC2X,
    IFC2X3,
    /** With its addenda, IFC4X1 and IFC4X2. */
    IFC4,
    /** With its drafts and addenda, and later releases. */
    IFC4X3;

    /** Empty for what is not IFC, or older than IFC2X. */
    static Optional<IfcSchema> named(String identifier) {
        String name = identifier.strip().toUpperCase(Locale.ROOT);
        if (name.startsWith("IFC2X")) {
            return Optional.of(name.startsWith("IFC2X3") ? IFC2X3 : name.startsWith("IFC2X4") ? IFC4 : IFC2X);
        }
        if (name.startsWith("IFC4")) {
            return Optional.of(name.startsWith("IFC4X") && name.compareTo("IFC4X3") >= 0 ? IFC4X3 : IFC4);
        }
        return Optional.empty();
    }

    public boolean isBeforeIfc4() {
        return this == IFC2X || this == IFC2X3;
    }
}
