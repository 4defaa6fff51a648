package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** Finds the relations that cut openings out of an element, or add projections to it. */
final class OpeningRelations {
    private static final int DEEPEST_AGGREGATION = 16;

    private final IfcFile file;
    private final Map<Integer, List<Entity>> relations = new HashMap<>();
    private final Map<Integer, Integer> wholes = new HashMap<>();
    private final Set<Integer> fillings = new HashSet<>();

    OpeningRelations(IfcFile file) {
        this.file = file;
        for (Entity relation : file.step().all(List.of("IFCRELVOIDSELEMENT", "IFCRELPROJECTSELEMENT"))) {
            for (Entity host : relation.refs(4)) {
                relations.computeIfAbsent(host.id(), id -> new ArrayList<>()).add(relation);
            }
        }
        for (Entity relation : file.step().all("IFCRELAGGREGATES")) {
            Entity whole = relation.ref(4);
            if (whole != null && file.isA(whole, "IfcElement")) {
                for (Entity part : relation.refs(5)) {
                    wholes.putIfAbsent(part.id(), whole.id());
                }
            }
        }
        for (Entity relation :
                wholes.isEmpty() ? List.<Entity>of() : file.step().all("IFCRELFILLSELEMENT")) {
            for (Entity filling : relation.refs(5)) {
                fillings.add(filling.id());
            }
        }
    }

    static boolean cuts(Entity relation) {
        return relation.type().equals("IFCRELVOIDSELEMENT");
    }

    /** Its own, and the openings of the wholes that it is part of, unless it is what belongs in an opening. */
    List<Entity> of(Entity product) {
        List<Entity> found = new ArrayList<>(relations.getOrDefault(product.id(), List.of()));
        int part = product.id();
        for (int depth = 0; depth < DEEPEST_AGGREGATION && !fillings.contains(part); depth++) {
            Integer whole = wholes.get(part);
            if (whole == null || file.isA(product, "IfcWindow") || file.isA(product, "IfcDoor")) {
                break;
            }
            for (Entity relation : relations.getOrDefault(whole, List.of())) {
                if (cuts(relation)) {
                    found.add(relation);
                }
            }
            part = whole;
        }
        return found;
    }
}
