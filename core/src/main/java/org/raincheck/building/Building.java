package org.raincheck.building;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;

/**
 * One building, from one or more files.
 *
 * @param checksums the SHA-256 of each file, worked out on first use; none for a building that no file holds
 * @param storeys from the lowest up
 * @param rooms every space of the model
 * @param sides what encloses a room; worked out on first use, since plain rain needs none of it
 */
public record Building(
        String name,
        List<String> fileNames,
        Supplier<List<String>> checksums,
        List<Storey> storeys,
        List<Room> rooms,
        Sides sides,
        List<Diagnostic> diagnostics,
        @Nullable Services services) {

    /** A building of which no equipment is known. */
    public Building(
            String name,
            List<String> fileNames,
            List<Storey> storeys,
            List<Room> rooms,
            Sides sides,
            List<Diagnostic> diagnostics) {
        this(name, fileNames, List::of, storeys, rooms, sides, diagnostics, null);
    }

    /** Its ventilation; read on first use. */
    public DuctNetwork ducts() {
        return services == null ? DuctNetwork.NONE : services.ducts();
    }
}
