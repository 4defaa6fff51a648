package org.raincheck.ventilation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The data of every part and the ceilings of the rooms, as stated or with the changes of a trial. */
record Design(DuctSite site, Map<Integer, PartData> changedParts, Map<Integer, VoidCeiling> changedCeilings) {
    Design(DuctSite site) {
        this(site, Map.of(), Map.of());
    }

    PartData data(int part) {
        return changedParts.getOrDefault(part, site.rules.data.get(part));
    }

    @Nullable
    VoidCeiling ceiling(int room) {
        return changedCeilings.getOrDefault(room, site.rules.ceilings.get(room));
    }

    Design with(Change change) {
        Map<Integer, PartData> parts = new HashMap<>(changedParts);
        Map<List<Object>, PartData> alike = new HashMap<>();
        change.parts()
                .forEach((part, keys) -> parts.put(
                        part,
                        alike.computeIfAbsent(
                                List.of(data(part), keys), unused -> data(part).with(keys))));
        Map<Integer, VoidCeiling> ceilings = new HashMap<>(changedCeilings);
        ceilings.putAll(change.ceilings());
        return new Design(site, parts, ceilings);
    }
}
