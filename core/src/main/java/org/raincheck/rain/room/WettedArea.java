package org.raincheck.rain.room;

import java.util.List;
import org.raincheck.building.Element;
import org.raincheck.building.StackItem;
import org.raincheck.rain.Exposure;

/** A surface that rain strikes, with the stack between it and a room. */
public record WettedArea(List<StackItem> stack, double areaM2, Exposure exposure) {
    /** With this share of the glazing left, and the surfaces around it grown to fill its place. */
    public static List<WettedArea> withLessGlazing(List<WettedArea> areas, double glazedShare) {
        if (glazedShare == 1) {
            return areas;
        }
        double glazedM2 = areas.stream()
                .filter(WettedArea::isGlazed)
                .mapToDouble(WettedArea::areaM2)
                .sum();
        double opaqueM2 = areas.stream().mapToDouble(WettedArea::areaM2).sum() - glazedM2;
        double growth = opaqueM2 <= 0 ? 1 : 1 + (1 - glazedShare) * glazedM2 / opaqueM2;
        return areas.stream()
                .map(area -> new WettedArea(
                        area.stack, area.areaM2 * (area.isGlazed() ? glazedShare : growth), area.exposure))
                .toList();
    }

    private boolean isGlazed() {
        return stack.get(0).element().kind() == Element.Kind.GLAZING;
    }
}
