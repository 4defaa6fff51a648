package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** The inverse attributes of one file. Each kind is indexed when it is first followed. */
final class Relations {
    private final IfcFile file;
    private final Map<Relation, Map<Integer, List<Entity>>> indexes = new ConcurrentHashMap<>();

    Relations(IfcFile file) {
        this.file = file;
    }

    List<Entity> follow(Entity from, Relation relation) {
        Map<Integer, List<Entity>> index = indexes.get(relation);
        return (index != null ? index : index(relation)).getOrDefault(from.id(), List.of());
    }

    private synchronized Map<Integer, List<Entity>> index(Relation relation) {
        Map<Integer, List<Entity>> index = indexes.get(relation);
        if (index == null) {
            index = new HashMap<>();
            for (Entity listed : file.all(relation.className)) {
                Entity link = listed.detached();
                List<Entity> targets = relation.to < 0 ? List.of(listed) : link.refs(relation.to);
                for (Entity source : link.refs(relation.from)) {
                    List<Entity> known = index.get(source.id());
                    if (known == null) {
                        known = new ArrayList<>(targets.size());
                        index.put(source.id(), known);
                    }
                    known.addAll(targets);
                }
            }
            indexes.put(relation, index);
        }
        return index;
    }
}
