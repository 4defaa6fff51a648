package org.raincheck.eclipse.buildup;

import java.util.List;
import java.util.Set;
import org.raincheck.building.Identity;

/**
 * The elements that an edit of a roof applies to.
 *
 * @param onlyCeiling whether the match is a room's, whose rule can hang a ceiling but not change the roof
 */
public record RoofScope(String label, List<String> matches, Set<Identity> elements, boolean onlyCeiling) {
    public static final String SECTION = "assemblies";
}
