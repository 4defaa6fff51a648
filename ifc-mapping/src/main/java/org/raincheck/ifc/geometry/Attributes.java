package org.raincheck.ifc.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** Strict access to attributes: what is damaged or of the wrong kind is never taken for absent. */
final class Attributes {
    private Attributes() {}

    static Entity ref(Entity entity, int index) {
        Entity target = entity.ref(index);
        if (target == null) {
            throw invalid(entity, index);
        }
        return target;
    }

    static Entity ref(Entity entity, int index, String type) {
        return as(ref(entity, index), type);
    }

    static Entity as(Entity entity, String type) {
        if (!entity.type().equals(type)) {
            throw new UnreadableItem(entity, "stands where an " + type + " should");
        }
        return entity;
    }

    static @Nullable Entity optionalRef(Entity entity, int index) {
        return entity.isUnset(index) ? null : ref(entity, index);
    }

    static List<Entity> refs(Entity entity, int index) {
        List<Entity> targets = entity.refs(index);
        if (targets.size() != entity.value(index).size()) {
            throw invalid(entity, index);
        }
        return targets;
    }

    static List<Entity> optionalRefs(Entity entity, int index) {
        return entity.isUnset(index) ? List.of() : refs(entity, index);
    }

    static double number(Entity entity, int index) {
        double number = entity.number(index).orElse(Double.NaN);
        if (Double.isNaN(number)) {
            throw invalid(entity, index);
        }
        return number;
    }

    static double number(Entity entity, int index, double ifUnset) {
        return entity.isUnset(index) ? ifUnset : number(entity, index);
    }

    /** True unless it says otherwise. */
    static boolean flag(Entity entity, int index) {
        if (entity.value(index).flag().isEmpty()
                && !entity.isUnset(index)
                && !entity.text(index).equals("U")) {
            throw invalid(entity, index);
        }
        return entity.flag(index, true);
    }

    static List<Value> items(Entity entity, int index) {
        List<Value> items = entity.value(index).items();
        if (items.isEmpty() || entity.isBroken(index)) {
            throw invalid(entity, index);
        }
        return items;
    }

    static UnreadableItem invalid(Entity entity, int index) {
        return new UnreadableItem(entity, "has a missing or damaged value as attribute " + (index + 1));
    }
}
