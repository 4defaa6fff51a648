package org.raincheck.ventilation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.building.DuctPart;
import org.raincheck.ventilation.element.Readings;
import org.raincheck.ventilation.element.Stage;

/**
 * What one part does to any sound that enters it. A trial keeps that of each part which it leaves as it was.
 *
 * @param toChildren in the order of its children
 * @param out through its own opening; empty without one
 * @param breakOut the part of the entering power that leaves its walls in each place, before any ceiling
 */
record Effect(
        List<Stage> inlet, List<List<Stage>> toChildren, List<Stage> out, Map<RoomLocator.Place, Readings> breakOut) {
    static Effect of(DuctSite site, Node node, Passages passages) {
        Map<RoomLocator.Place, Double> crossed = node.part.kind().isDuct() ? site.crossed(node.index) : Map.of();
        Map<RoomLocator.Place, Readings> breakOut = new LinkedHashMap<>();
        if (!crossed.isEmpty()) {
            Readings all = PartStages.breakOut(node);
            crossed.forEach((place, share) -> breakOut.put(place, all.times(share)));
        }
        // A maker's figure for a room without ducts is what comes out.
        boolean opens = (node.loose || node.is(DuctPart.Kind.TERMINAL)) && !site.rules.isAdded(node.index);
        return new Effect(
                passages.inlet(),
                node.children.stream().map(passages::to).toList(),
                opens ? passages.out() : List.of(),
                breakOut);
    }
}
