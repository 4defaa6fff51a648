package org.raincheck.ifc.rooms;

import java.util.List;
import org.raincheck.building.Identity;
import org.raincheck.building.Storey;
import org.raincheck.ifc.geometry.Polyhedron;

/**
 * A room that was found from walls, slabs and roofs.
 *
 * @param solids its air, in the coordinates of the first file; their faces are wound anticlockwise from outside
 */
public record FoundSpace(Identity identity, Storey storey, List<Polyhedron> solids) {
    /** Marks the IfcSpace that is written for it. */
    public static final String DESCRIPTION = "Found by Raincheck from walls, slabs and roofs";
}
