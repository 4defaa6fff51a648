package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/** The {@code Raincheck_Input} property sets of one file. */
final class InputSets {
    private static final String NAME_KEY = "raincheckinput";
    private static final String MARK = "raincheck";

    private final Map<Integer, Map<String, String>> bySet = new HashMap<>();
    private final Map<String, Diagnostic> conflicts = new TreeMap<>();

    InputSets(IfcFile file) {

        for (Entity set : file.step().all("IFCPROPERTYSET")) {
            // Most files have thousands of sets and none of ours, so look before parsing.
            if (set.mentions(MARK) && Words.key(set.text(2)).equals(NAME_KEY)) {
                Map<String, String> values = new LinkedHashMap<>();
                for (Entity property : set.refs(4)) {
                    String value = Properties.text(property);
                    if (!value.isEmpty()) {
                        values.putIfAbsent(property.text(0).strip(), value);
                    }
                }
                bySet.put(set.id(), values);
            }
        }
    }

    Map<String, String> of(Product product) {
        if (bySet.isEmpty()) {
            return Map.of();
        }
        Map<String, String> namesByKey = new HashMap<>();
        Map<String, String> inputs = new TreeMap<>();
        Product at = product;
        do {
            add(at, namesByKey, inputs);
            add(at.type(), namesByKey, inputs);
            at = at.parent();
        } while (at != null && at.is("IfcElement"));
        return inputs.isEmpty() ? Map.of() : Collections.unmodifiableMap(inputs);
    }

    private void add(@Nullable Product owner, Map<String, String> namesByKey, Map<String, String> inputs) {
        if (owner == null) {
            return;
        }
        Map<String, String> ownByKey = new HashMap<>();
        for (Entity set : owner.definitions()) {
            for (Map.Entry<String, String> input :
                    bySet.getOrDefault(set.id(), Map.of()).entrySet()) {
                String key = Words.key(input.getKey());
                String earlier = ownByKey.putIfAbsent(key, input.getValue());
                if (earlier != null && !earlier.equals(input.getValue())) {
                    conflict(owner, input.getKey(), earlier, input.getValue());
                }
                if (namesByKey.putIfAbsent(key, input.getKey()) == null) {
                    inputs.put(input.getKey(), input.getValue());
                }
            }
        }
    }

    private synchronized void conflict(Product owner, String name, String used, String ignored) {
        String globalId = owner.identity().globalId();
        conflicts.putIfAbsent(
                globalId + name,
                Diagnostic.warning(
                        "conflicting-property",
                        globalId,
                        "\"" + owner.identity().label() + "\" has two values for " + name + " in Raincheck_Input: \""
                                + used + "\" is used, and \"" + ignored + "\" is not.",
                        "Keep one Raincheck_Input property set on each object."));
    }

    synchronized List<Diagnostic> diagnostics() {
        return new ArrayList<>(conflicts.values());
    }
}
