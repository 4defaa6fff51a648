package org.raincheck.ifc.rooms;

import java.util.List;
import java.util.Set;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.RoofPatch;

/**
 * What was found above one space.
 *
 * @param openShare of its plan, with nothing above it
 * @param airShare of its drawn volume, that lies below its roof or the floor above
 * @param reliesOn the spaces above it that were taken to be indoors
 */
record RoofCover(
        List<RoofPatch> patches, double openShare, double airShare, Set<Space> reliesOn, List<Diagnostic> diagnostics) {
    static final RoofCover NONE = new RoofCover(List.of(), 0, 1, Set.of(), List.of());
}
