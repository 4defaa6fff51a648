package org.raincheck.ifc.rooms;

import java.util.List;
import java.util.Set;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.RoofPatch;

/**
 * What was found above one space.
 *
 * @param openShare of its plan, with nothing above it
 * @param reliesOn the spaces above it that were taken to be indoors
 */
record RoofCover(List<RoofPatch> patches, double openShare, Set<Space> reliesOn, List<Diagnostic> diagnostics) {
    static final RoofCover NONE = new RoofCover(List.of(), 0, Set.of(), List.of());
}
