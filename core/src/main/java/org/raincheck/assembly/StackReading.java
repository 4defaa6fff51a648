package org.raincheck.assembly;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;

/**
 * A stack as it was read.
 *
 * @param diagnostics what the user should know of it; a gap keeps the room from passing
 * @param open its elements whose layers the model leaves open, outside first
 * @param asModelled its elements that no rule replaces
 * @param replacedInVain those that stay as modelled although a rule replaces them, as it counts once in a stack
 */
public record StackReading(
        Assembly assembly,
        List<Diagnostic> diagnostics,
        Map<Element, OpenElement> open,
        List<Element> asModelled,
        Set<Identity> replacedInVain) {}
