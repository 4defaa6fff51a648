package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** Property values as text. */
final class Properties {
    private Properties() {}

    /** The items of a list or an enumeration are set apart by semicolons. Empty if the property has no value. */
    static String text(Entity property) {
        if (property.type().equals("IFCPROPERTYSINGLEVALUE")) {
            return text(property.value(2));
        }
        List<String> items = new ArrayList<>();
        List<Value> values = property.value(2).items();
        List<Value> defined = property.type().equals("IFCPROPERTYTABLEVALUE")
                ? property.value(3).items()
                : List.of();
        for (int i = 0; i < values.size(); i++) {
            items.add(text(values.get(i)) + (i < defined.size() ? ":" + text(defined.get(i)) : ""));
        }
        return String.join("; ", items);
    }

    private static String text(Value value) {
        if (value.number().isPresent()) {
            return Numbers.brief(value.number().getAsDouble(), 9);
        }
        if (value.type().equals("IFCBOOLEAN") || value.type().equals("IFCLOGICAL")) {
            return value.flag().map(String::valueOf).orElse("");
        }
        return value.text().strip();
    }
}
