package org.raincheck.ifc.rooms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.raincheck.base.Diagnostic;
import org.raincheck.ifc.model.Product;
import org.raincheck.text.Words;

/** Reads the {@code Raincheck_Input} properties that steer the mapping, in any letter case. */
final class InputProperties {
    private InputProperties() {}

    /** The option that the property spells, or an empty text. */
    static String choice(Map<String, String> inputs, String property, List<String> options) {
        if (inputs.isEmpty()) {
            return "";
        }
        String typed = Words.key(text(inputs, property));
        for (String option : options) {
            if (Words.key(option).equals(typed)) {
                return option;
            }
        }
        return "";
    }

    static String text(Map<String, String> inputs, String property) {
        for (Map.Entry<String, String> input : inputs.entrySet()) {
            if (Words.key(input.getKey()).equals(Words.key(property))) {
                return input.getValue();
            }
        }
        return "";
    }

    static Optional<Diagnostic> misspelling(Product product, String property, List<String> options) {
        String typed = text(product.inputs(), property);
        if (typed.isBlank() || !choice(product.inputs(), property, options).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                "unknown-input-value",
                product.identity().globalId(),
                SurveyDiagnostics.quoted(product) + " has the " + property + " \"" + typed + "\", which is ignored. "
                        + Words.suggest(typed, options),
                "Correct the value in its Raincheck_Input property set."));
    }
}
